package org.hfg.exchange.sysml.v1;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfg.core.output.XmlWriter;
import org.hfg.exchange.Identifiers;
import org.hfg.exchange.sysml.tree.Flag;
import org.hfg.exchange.sysml.tree.Kind;
import org.hfg.exchange.sysml.tree.Names;
import org.hfg.exchange.sysml.tree.Node;
import org.hfg.exchange.sysml.tree.Role;
import org.hfg.exchange.sysml.v2.Library;

/** Writes the physical elements of our library as blocks of SysML v1, in the XMI of Papyrus. */
public final class LibraryXmi {
  private final Node library = Library.read();
  private final Names names = new Names(library.owner(), name -> Optional.empty());
  private final XmlWriter xml;

  private LibraryXmi(XmlWriter xml) {
    this.xml = xml;
  }

  public static void write(Writer out) throws IOException {
    new LibraryXmi(new XmlWriter(out)).write();
  }

  private void write() throws IOException {
    xml.open("xmi:XMI")
        .attribute("xmi:version", "20131001")
        .attribute("xmlns:xmi", "http://www.omg.org/spec/XMI/20131001")
        .attribute("xmlns:uml", "http://www.eclipse.org/uml2/5.0.0/UML");
    xml.open("uml:Package").attribute("xmi:id", Library.NAME).attribute("name", Library.NAME);
    for (Node definition : library.members()) {
      if (Stream.of("Terminal", "Ground", "OnePort", "AnyDomain")
              .anyMatch(kind -> names.inheritance().isA(definition, kind))
          && !definition.name().endsWith("Junction")) {
        write(definition);
      }
    }
    xml.close().close();
  }

  private void write(Node definition) throws IOException {
    open("packagedElement", "Class", definition)
        .attribute("isAbstract", definition.is(Flag.ABSTRACT));
    if (!definition.documentation().isEmpty()) {
      xml.open("ownedComment")
          .attribute("xmi:id", id(definition) + "-comment")
          .attribute("body", Identifiers.oneLine(definition.documentation()))
          .close();
    }
    for (Node general : names.all(definition, Role.GENERAL)) {
      xml.open("generalization")
          .attribute("xmi:id", id(definition) + "-" + general.name())
          .attribute("general", id(general))
          .close();
    }
    for (Node feature : definition.members()) {
      open("ownedAttribute", feature.kind() == Kind.PORT ? "Port" : "Property", feature)
          .attribute("aggregation", "composite");
      for (Node type : names.all(feature, Role.TYPE)) {
        xml.attribute("type", id(type));
      }
      for (Node redefined : names.all(feature, Role.REDEFINED)) {
        xml.attribute(
            feature.kind() == Kind.PORT ? "redefinedPort" : "redefinedProperty", id(redefined));
      }
      xml.close();
    }
    xml.close();
  }

  private XmlWriter open(String feature, String metaclass, Node node) throws IOException {
    return xml.open(feature)
        .attribute("xmi:type", "uml:" + metaclass)
        .attribute("xmi:id", id(node))
        .attribute("name", node.name());
  }

  private static String id(Node node) {
    return node.qualifiedName().replace("::", ".");
  }
}
