package org.ordo.cli.traffic;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.ordo.fom.FomException;
import org.ordo.fom.ObjectModel;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Makes a FOM module of a recorded model. Its MIM is left out, since the next federation may have another edition. */
final class RecordedModule {
    private RecordedModule() {}

    static void write(String modelXml, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultNSInstance();
            parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            Document model = parsers.newDocumentBuilder().parse(new InputSource(new StringReader(modelXml)));
            ObjectModel mim = ObjectModel.create(null, List.of(), false);
            NodeList names = model.getElementsByTagName("name");
            List<Node> ofMim = IntStream.range(0, names.getLength())
                    .mapToObj(names::item)
                    .filter(name -> isOfMim(name.getParentNode().getNodeName(), name.getTextContent(), mim))
                    .map(Node::getParentNode)
                    .toList();
            ofMim.forEach(node -> node.getParentNode().removeChild(node));
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(model), new StreamResult(out));
        } catch (ParserConfigurationException | SAXException | TransformerException | FomException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    private static boolean isOfMim(String kind, String name, ObjectModel mim) {
        return switch (kind) {
            case "objectClass", "interactionClass" -> name.equals("HLAmanager");
            case "dimension" -> mim.dimension(name) != null;
            default -> kind.endsWith("Data") && mim.dataType(name) != null;
        };
    }
}
