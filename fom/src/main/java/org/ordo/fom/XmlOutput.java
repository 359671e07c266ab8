package org.ordo.fom;

import java.util.ArrayDeque;
import java.util.Deque;

/** Writes indented XML, in which users' text stays text. */
final class XmlOutput {
    private final StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    private final Deque<String> open = new ArrayDeque<>();

    void open(String tag) {
        open(tag, "");
    }

    /** The attributes are written as they are, each after a space. */
    void open(String tag, String attributes) {
        indent().append('<').append(tag).append(attributes).append(">\n");
        open.push(tag);
    }

    void close() {
        String tag = open.pop();
        indent().append("</").append(tag).append(">\n");
    }

    void empty(String tag, String attribute, String keyword) {
        indent().append('<').append(tag).append(' ').append(attribute);
        xml.append("=\"").append(keyword).append("\"/>\n");
    }

    /** Writes nothing for an empty text. */
    void leaf(String tag, String text) {
        if (!text.isEmpty()) {
            indent().append('<').append(tag).append('>');
            xml.append(text.replace("&", "&amp;")
                    .replace("<", "&lt;")
                    .replace(">", "&gt;")
                    .replace("\r", "&#13;"));
            xml.append("</").append(tag).append(">\n");
        }
    }

    private StringBuilder indent() {
        return xml.append("  ".repeat(open.size()));
    }

    @Override
    public String toString() {
        return xml.toString();
    }
}
