package org.hfg.exchange.toolbox;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hfg.model.Controller;

/** Reads the controllers, or decision makers: those declared, and those that resources name. */
final class Controllers {
  private final Map<String, Controller> byName = new LinkedHashMap<>();
  private final Set<String> switchedOff = new HashSet<>();
  private final Names names = new Names();
  private final Notes notes;

  private Controllers(Notes notes) {
    this.notes = notes;
  }

  static Collection<Controller> read(Entry root, Owners owners, Notes notes) {
    Controllers controllers = new Controllers(notes);
    List<Entry> entries = root.children("Controller", "DecisionMaker");
    entries.forEach(controllers::declare);
    owners.all().forEach(controllers::assign);
    entries.stream().filter(Entry::isSwitchedOn).forEach(controllers::connect);
    return controllers.byName.values();
  }

  private void declare(Entry entry) {
    String name = entry.required("name");
    if (entry.isSwitchedOn()) {
      controller(name, entry.required("nameStr", "nameString", "name"));
    } else {
      switchedOff.add(name);
      notes.passOver("Controllers that are switched off are passed over", entry);
      entry.dismiss();
    }
  }

  private Controller controller(String key, String name) {
    return byName.computeIfAbsent(
        key, absent -> Build.named(Build.FACTORY.createController(), names.fresh(name)));
  }

  private void assign(Owner owner) {
    owner.entries().stream()
        .flatMap(entry -> entry.names("decisionMaker", "controller").stream())
        .distinct()
        .filter(name -> !switchedOff.contains(name))
        .forEach(
            name -> controller(name, name).getControlled().add(Build.pathTo(owner.resource())));
  }

  private void connect(Entry entry) {
    Set<String> peers = new LinkedHashSet<>(entry.names("peerRecipient"));
    entry.children("PeerRecipient").forEach(peer -> peers.add(peer.required("name")));
    peers.removeAll(switchedOff);
    if (peers.remove(entry.peek("name"))) {
      notes.passOver("A controller's link to itself is passed over", entry);
    }
    for (String peer : peers) {
      if (!byName.containsKey(peer)) {
        throw entry.unknown("peer", peer, byName.keySet());
      }
      byName.get(entry.peek("name")).getPeers().add(Build.pathTo(byName.get(peer)));
    }
  }
}
