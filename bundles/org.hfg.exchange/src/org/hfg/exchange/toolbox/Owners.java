package org.hfg.exchange.toolbox;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.hfg.core.source.Limits;
import org.hfg.core.source.Words;
import org.hfg.model.Buffer;
import org.hfg.model.Resource;

/** Finds the resources of a file in any dialect: machines, then buffers, then transporters. */
final class Owners {
  private static final String[] PROCESSES = {
    "TransformationProcess", "TransportationProcess", "MethodxForm", "MethodxPort"
  };
  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "Machine", "TransformationResource", Build.FACTORY::createTransformationResource),
          new Kind("IndBuffer", "IndependentBuffer", Build.FACTORY::createIndependentBuffer),
          new Kind(
              "Transporter",
              "TransportationResource",
              Build.FACTORY::createTransportationResource));

  private final List<Owner> all = new ArrayList<>();
  private final Map<String, Buffer> buffers = new LinkedHashMap<>();
  private final Names names = new Names();
  private final Notes notes;

  private record Kind(String oldTag, String tag, Supplier<Resource> factory) {
    String nameAttribute() {
      return Character.toLowerCase(tag.charAt(0)) + tag.substring(1) + "Name";
    }
  }

  Owners(Entry root, Notes notes) {
    this.notes = notes;
    if (isIndexed(root)) {
      readIndexed(root);
    } else {
      readNamed(root);
    }
    all.stream().filter(Owner::isBuffer).forEach(Owners::locate);
  }

  /** Whether the file refers to everything by its number. */
  static boolean isIndexed(Entry root) {
    return !root.mentions("inputDataFormat") && root.mentions("numBuffers");
  }

  /** Whether the processes stand under the root, each with the attributes of its resource. */
  static boolean isFlat(Entry root) {
    return !root.children(PROCESSES).isEmpty();
  }

  List<Owner> all() {
    return all;
  }

  Buffer buffer(Entry process, String... spellings) {
    String name = process.required(spellings);
    if (!buffers.containsKey(name)) {
      throw process.unknown("buffer", name, buffers.keySet());
    }
    return buffers.get(name);
  }

  private void readNamed(Entry root) {
    Map<Kind, List<Entry>> flat =
        root.children(PROCESSES).stream().collect(Collectors.groupingBy(Owners::kindOfOwner));
    for (Kind kind : KINDS) {
      Map<String, Owner> byName = new HashMap<>();
      for (Entry entry : root.children(kind.oldTag(), kind.tag())) {
        String name =
            entry.tag().equals(kind.tag())
                ? entry.required(kind.nameAttribute(), "name")
                : entry.required("name");
        entry.confirm("name", name);
        Owner owner = add(kind, name, entry);
        owner.entries().add(entry);
        owner.processes().addAll(entry.children(PROCESSES));
        byName.putIfAbsent(name, owner);
      }
      for (Entry process : flat.getOrDefault(kind, List.of())) {
        adopt(
            byName.computeIfAbsent(
                process.text(kind.nameAttribute()), name -> add(kind, name, process)),
            process);
      }
    }
  }

  private static Kind kindOfOwner(Entry process) {
    return KINDS.stream()
        .filter(kind -> process.has(kind.nameAttribute()))
        .findFirst()
        .orElseThrow(
            () -> process.wrong("missing-attribute", "stands in no resource and names none."));
  }

  private void readIndexed(Entry root) {
    int bufferCount = index(root, "numBuffers");
    int count = bufferCount;
    int machines = 0;
    for (Entry process : root.children(PROCESSES)) {
      int number = index(process, "resource");
      count = Math.max(count, number + 1);
      if (Deeds.isTransformation(process) && number < bufferCount) {
        machines = Math.max(machines, number + 1);
      }
    }
    for (int number = 0; number < count; number++) {
      add(
          KINDS.get(number < machines ? 0 : number < bufferCount ? 1 : 2),
          Integer.toString(number),
          root);
    }
    root.children(PROCESSES)
        .forEach(process -> adopt(all.get(index(process, "resource")), process));
  }

  private static int index(Entry entry, String attribute) {
    String text = entry.required(attribute);
    if (!text.matches("\\d{1,9}") || Integer.parseInt(text) > Limits.ELEMENTS) {
      throw entry.badNumber(
          attribute, text, "a whole number from 0 to " + Words.count(Limits.ELEMENTS));
    }
    return Integer.parseInt(text);
  }

  private Owner add(Kind kind, String name, Entry at) {
    Resource resource = Build.named(kind.factory().get(), names.fresh(name, at, notes));
    if (resource instanceof Buffer buffer) {
      buffers.putIfAbsent(name, buffer);
    }
    Owner owner = new Owner(resource, new ArrayList<>(), new ArrayList<>());
    all.add(owner);
    return owner;
  }

  private static void adopt(Owner owner, Entry process) {
    owner.entries().add(process);
    owner.processes().add(process);
  }

  /** The first position that is given counts; any that differs from it is left over. */
  private static void locate(Owner owner) {
    owner.entries().stream()
        .filter(entry -> entry.has("gpsX") && entry.has("gpsY"))
        .findFirst()
        .ifPresent(
            first -> {
              Build.set(owner.resource(), "x", Build.number(first.number("gpsX").orElseThrow()));
              Build.set(owner.resource(), "y", Build.number(first.number("gpsY").orElseThrow()));
              for (Entry entry : owner.entries()) {
                entry.confirm("gpsX", first.peek("gpsX"));
                entry.confirm("gpsY", first.peek("gpsY"));
              }
            });
  }
}
