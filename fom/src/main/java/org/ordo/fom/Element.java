package org.ordo.fom;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An XML element or attribute. The 2000 format keeps in attributes what later ones keep in child elements, so both
 * are children here and one reader serves all. Tags match in any letter case.
 */
final class Element {
    final String tag;
    final boolean isAttribute;
    String text = "";
    private final String designator;
    private final int line;
    private @Nullable List<Element> children;

    Element(String designator, int line, String tag, boolean isAttribute) {
        this.designator = designator;
        this.line = line;
        this.tag = tag;
        this.isAttribute = isAttribute;
    }

    void add(Element child) {
        if (children == null) {
            children = new ArrayList<>(4);
        }
        children.add(child);
    }

    Origin origin() {
        return new Origin(designator, line);
    }

    boolean is(String wanted) {
        return tag.equalsIgnoreCase(wanted);
    }

    List<Element> children() {
        return children == null ? List.of() : children;
    }

    List<Element> all(String wanted) {
        List<Element> found = new ArrayList<>();
        for (Element child : children()) {
            if (child.is(wanted)) {
                found.add(child);
            }
        }
        return found;
    }

    /** Returns the rows of every table of that name. */
    List<Element> all(String table, String row) {
        List<Element> found = new ArrayList<>();
        for (Element child : all(table)) {
            found.addAll(child.all(row));
        }
        return found;
    }

    /** Returns the one child of that name that has text. */
    @Nullable
    Element field(String wanted) throws FomException {
        Element found = null;
        for (Element child : children()) {
            if (child.is(wanted) && !child.text.isEmpty()) {
                if (found != null && !found.text.equals(child.text)) {
                    throw child.origin()
                            .unreadable("<" + tag + "> gives its " + wanted + " twice, as '" + found.text + "' and '"
                                    + child.text + "'");
                }
                found = child;
            }
        }
        return found;
    }

    /** Like {@link #field}, but a field that says NA counts as absent. */
    @Nullable
    Element stated(String wanted) throws FomException {
        Element field = field(wanted);
        return field == null || field.text.equalsIgnoreCase(Keywords.NOT_APPLICABLE) ? null : field;
    }

    @Nullable
    String value(String wanted) throws FomException {
        Element field = stated(wanted);
        return field == null ? null : field.text;
    }

    String valueOrEmpty(String wanted) throws FomException {
        return Objects.requireNonNullElse(value(wanted), "");
    }

    String name() throws FomException {
        Element name = field("name");
        if (name == null) {
            throw origin().unreadable("<" + tag + "> has no name");
        }
        return name.text;
    }

    /** Reads the text as a whole number within the bounds. */
    long number(String what, long least, long most) throws FomException {
        try {
            long number = Long.parseLong(text);
            if (number >= least && number <= most) {
                return number;
            }
        } catch (NumberFormatException malformed) {
            throw notANumber(what, least, most);
        }
        throw notANumber(what, least, most);
    }

    private FomException notANumber(String what, long least, long most) {
        return origin().unreadable(
                        what + " is '" + text + "', but must be a whole number from " + least + " to " + most);
    }
}
