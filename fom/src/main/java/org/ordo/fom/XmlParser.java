package org.ordo.fom;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Streams XML into a tree of only what an RTI uses: prose, pictures and other vendors' extensions, which are most of a
 * large module, are dropped as they pass. Nothing outside the text is ever opened.
 */
final class XmlParser extends DefaultHandler {
    /** Wraps HLA 4's elements in a 2010 document that Ordo wrote; they count as children of its parent. */
    static final String EXTENSION = "extension";

    private static final int MAX_ENTITY_EXPANSIONS = 10_000;
    private static final int MAX_ENTITY_CHARACTERS = 5_000_000;
    private static final Pattern DOCTYPE = Pattern.compile(
            "<!DOCTYPE(\\s+[^\\s\\[>]+)(\\s+(?:SYSTEM|PUBLIC)(?:\\s+(?:\"[^\"]*\"|'[^']*')){1,2})?",
            Pattern.CASE_INSENSITIVE);
    private static final String[] UNUSED = {
        "semantics", "modelIdentification", "serviceUtilization", "notes", "tags", "synchronizations", "time"
    };

    private final String designator;
    private final int maxDepth;
    private final Deque<Element> open = new ArrayDeque<>();
    private final Set<String> ownPrefixes = new HashSet<>();
    private final StringBuilder text = new StringBuilder();
    private final Element document;
    private @Nullable Locator locator;
    private int skippedDepth;
    private int line = 1;

    private XmlParser(String designator, int maxDepth) {
        this.maxDepth = maxDepth;
        this.designator = designator;
        document = new Element(designator, 1, "", false);
        open.push(document);
    }

    /** Returns the root element. */
    static Element parse(String designator, String xml, int maxDepth) throws FomException {
        XmlParser handler = new XmlParser(designator, maxDepth);
        try {
            newParser().parse(new InputSource(new StringReader(withoutExternalDtd(xml))), handler);
        } catch (SAXParseException malformed) {
            // Inside an entity the parser counts lines from the entity's start.
            Origin origin = new Origin(designator, Math.max(handler.line, malformed.getLineNumber()));
            String cause = String.valueOf(malformed.getMessage());
            throw origin.unreadable(
                    cause.startsWith("JAXP") && cause.contains("entit")
                            ? "its entities expand beyond the limit of " + MAX_ENTITY_EXPANSIONS + " references or "
                                    + MAX_ENTITY_CHARACTERS + " characters"
                            : "the XML is malformed: " + cause);
        } catch (SAXException | IOException refused) {
            throw new Origin(designator, handler.line).unreadable(String.valueOf(refused.getMessage()));
        }
        return handler.document.children().get(0);
    }

    /** While a document names a DTD that it has not read, the parser silently drops unknown entities from names. */
    private static String withoutExternalDtd(String xml) {
        Matcher doctype = DOCTYPE.matcher(xml).region(0, Math.min(xml.length(), TextDecoder.HEAD_LENGTH));
        if (!doctype.find()) {
            return xml;
        }
        String lineFeeds = doctype.group(2) == null ? "" : doctype.group(2).replaceAll("[^\n]", "");
        return xml.substring(0, doctype.start()) + "<!DOCTYPE" + doctype.group(1) + lineFeeds
                + xml.substring(doctype.end());
    }

    /** Namespaces are left off, since modules in use have prefixes that they never declare. */
    private static SAXParser newParser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            // Set here because the defaults differ between Java releases.
            parser.setProperty("jdk.xml.entityExpansionLimit", Integer.toString(MAX_ENTITY_EXPANSIONS));
            parser.setProperty("jdk.xml.totalEntitySizeLimit", Integer.toString(MAX_ENTITY_CHARACTERS));
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.maxElementDepth", "0");
            return parser;
        } catch (ParserConfigurationException | SAXException unsupported) {
            throw new IllegalStateException("this Java runtime's XML parser cannot be made safe", unsupported);
        }
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startElement(String uri, String localName, String qualifiedName, Attributes attributes)
            throws SAXException {
        noteLine();
        if (open.size() + skippedDepth > maxDepth) {
            throw new SAXException("elements are nested more than " + maxDepth + " deep");
        }
        int colon = qualifiedName.indexOf(':');
        String tag = colon < 0 ? qualifiedName : qualifiedName.substring(colon + 1);
        boolean isRoot = open.size() == 1;
        if (isRoot) {
            notePrefixes(qualifiedName.substring(0, colon + 1), attributes);
        } else if (skippedDepth > 0 || isUnused(tag) || isForeign(qualifiedName, colon, attributes)) {
            skippedDepth++;
            return;
        }
        if (colon > 0 && !isRoot && tag.equals(EXTENSION)) {
            open.push(open.getFirst());
            return;
        }
        Element element = new Element(designator, line, tag, false);
        for (int i = 0; i < attributes.getLength(); i++) {
            String name = attributes.getQName(i);
            if (!isUnused(name)) {
                boolean ownNamespace = isRoot && colon > 0 && name.equals("xmlns:" + qualifiedName.substring(0, colon));
                Element attribute = new Element(designator, line, ownNamespace ? "xmlns" : name, true);
                attribute.text = Keywords.trim(attributes.getValue(i));
                element.add(attribute);
            }
        }
        open.getFirst().add(element);
        open.push(element);
        text.setLength(0);
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (skippedDepth == 0) {
            text.append(characters, start, length);
        }
    }

    @Override
    public void endElement(String uri, String localName, String qualifiedName) {
        if (skippedDepth > 0) {
            skippedDepth--;
            return;
        }
        open.pop().text = Keywords.trim(text);
        text.setLength(0);
    }

    @Override
    public void skippedEntity(String name) throws SAXException {
        if (skippedDepth == 0 && !name.startsWith("%")) {
            noteLine();
            throw new SAXException("the entity &" + name
                    + "; is not defined in this file, and nothing is ever fetched; put its text in its place");
        }
    }

    private void noteLine() {
        if (locator != null) {
            line = Math.max(line, locator.getLineNumber());
        }
    }

    private void notePrefixes(String rootPrefix, Attributes attributes) {
        ownPrefixes.add(rootPrefix);
        for (int i = 0; i < attributes.getLength(); i++) {
            if (attributes.getQName(i).startsWith("xmlns:") && isStandard(attributes.getValue(i))) {
                ownPrefixes.add(attributes.getQName(i).substring("xmlns:".length()) + ":");
            }
        }
    }

    private boolean isForeign(String qualifiedName, int colon, Attributes attributes) {
        if (colon >= 0) {
            return !ownPrefixes.contains(qualifiedName.substring(0, colon + 1));
        }
        String namespace = attributes.getValue("xmlns");
        return namespace != null && !namespace.isEmpty() && !isStandard(namespace);
    }

    private static boolean isStandard(String namespace) {
        return namespace.toUpperCase(Locale.ROOT).contains("IEEE1516");
    }

    private static boolean isUnused(String tag) {
        for (String unused : UNUSED) {
            if (unused.equalsIgnoreCase(tag)) {
                return true;
            }
        }
        return false;
    }
}
