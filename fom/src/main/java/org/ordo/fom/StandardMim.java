package org.ordo.fom;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ordo.fom.Declarations.ClassDeclaration;
import org.ordo.fom.Declarations.Delivery;
import org.ordo.fom.Declarations.Extent;
import org.ordo.fom.Declarations.Member;
import org.ordo.fom.Declarations.Row;

/**
 * The standard management and initialization module, read from an outline that needs no XML parser. The head of
 * {@code mim-2010.txt} describes the outline.
 */
final class StandardMim {
    private static final String DESIGNATOR = "HLAstandardMIM";

    private static final List<Line> LINES_2010 = load("mim-2010.txt");
    static final FomModule EDITION_2010 = module(LINES_2010);

    /** What a federation needs once HLA 4 is involved, and no other has to load. */
    static final class Hla4 {
        private static final List<Line> LINES_2025 = load("mim-2025.txt");
        static final FomModule EDITION_2025 = module(LINES_2025);

        /** The classes of both editions, for the executive. */
        static final FomModule BOTH = module(union(LINES_2025, LINES_2010));

        /** One edition, with the other's dimensions and datatypes, since a module of the other may name them. */
        static final Map<Edition, FomModule> SEEN_BY = Map.of(
                Edition.HLA_2010, module(union(LINES_2010, withoutClasses(LINES_2025))),
                Edition.HLA_2025, module(union(LINES_2025, withoutClasses(LINES_2010))));

        private Hla4() {}
    }

    /** A line's words, and the lines indented under it. */
    private record Line(Origin origin, List<String> words, List<Line> children) {
        String word(int index) {
            return words.get(index);
        }

        boolean isClass() {
            return word(0).equals("object") || word(0).equals("interaction");
        }

        boolean declaresSameAs(Line other, boolean inClass) {
            return word(0).equals(other.word(0)) && ((inClass && !isClass()) || word(1).equals(other.word(1)));
        }

        String optionalWord(int index) {
            return index < words.size() ? words.get(index) : "";
        }
    }

    private StandardMim() {}

    private static List<Line> load(String resource) {
        try (InputStream in = Objects.requireNonNull(StandardMim.class.getResourceAsStream(resource), resource)) {
            return outline(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException broken) {
            throw new IllegalStateException("Ordo's own " + resource + " cannot be read", broken);
        }
    }

    private static FomModule module(List<Line> lines) {
        Declarations mim = new Declarations();
        try {
            for (Line line : lines) {
                declare(line, mim);
            }
        } catch (FomException broken) {
            throw new IllegalStateException("Ordo's own MIM is wrong", broken);
        }
        // No module that can be read is empty, so none is taken for this one.
        return new FomModule(new ModuleSource(DESIGNATOR, new byte[0]), mim);
    }

    private static List<Line> withoutClasses(List<Line> lines) {
        return lines.stream().filter(line -> !line.isClass()).toList();
    }

    private static List<Line> union(List<Line> first, List<Line> second) {
        return union(first, second, false);
    }

    /** Adds what only the second outline declares. Where both do, the first stands, and classes gain members. */
    private static List<Line> union(List<Line> first, List<Line> second, boolean inClass) {
        List<Line> all = new ArrayList<>(first);
        for (Line line : second) {
            int at = 0;
            while (at < first.size() && !first.get(at).declaresSameAs(line, inClass)) {
                at++;
            }
            if (at == first.size()) {
                all.add(line);
            } else if (line.isClass()) {
                Line same = first.get(at);
                all.set(at, new Line(same.origin(), same.words(), union(same.children(), line.children(), true)));
            }
        }
        return all;
    }

    private static List<Line> outline(String text) {
        List<Line> top = new ArrayList<>();
        int number = 0;
        for (String line : text.split("\n", -1)) {
            number++;
            if (!line.isBlank() && !line.startsWith("#")) {
                List<Line> siblings = top;
                for (int indent = 0; line.charAt(indent) == ' '; indent += 2) {
                    siblings = siblings.get(siblings.size() - 1).children();
                }
                siblings.add(new Line(new Origin(DESIGNATOR, number), Keywords.words(line), new ArrayList<>()));
            }
        }
        return top;
    }

    private static void declare(Line line, Declarations mim) throws FomException {
        String name = line.word(1);
        switch (line.word(0)) {
            case "object" -> mim.addTopClass(ClassKind.OBJECT, readClass(ClassKind.OBJECT, line));
            case "interaction" -> mim.addTopClass(ClassKind.INTERACTION, readClass(ClassKind.INTERACTION, line));
            case "dimension" -> {
                Long upperBound = line.optionalWord(3).isEmpty() ? null : Long.valueOf(line.word(3));
                mim.dimensions.add(
                        new Row<>(line.origin(), name, new Extent(line.word(2), upperBound, Extent.EXCLUDED)));
            }
            case "transportation" ->
                mim.transportationReliability.add(
                        new Row<>(line.origin(), name, line.word(2).equals("reliable")));
            default -> mim.dataTypes.add(new Row<>(line.origin(), name, readType(line)));
        }
    }

    private static ClassDeclaration readClass(ClassKind kind, Line line) {
        List<Member> members = new ArrayList<>();
        List<ClassDeclaration> children = new ArrayList<>();
        for (Line child : line.children()) {
            if (child.word(0).equals(line.word(0))) {
                children.add(readClass(kind, child));
            } else {
                Delivery delivery = kind == ClassKind.OBJECT ? readDelivery(child) : Delivery.UNSAID;
                members.add(new Member(child.origin(), child.word(0), child.word(1), delivery));
            }
        }
        Delivery delivery = kind == ClassKind.OBJECT
                ? new Delivery(null, null, readDelivery(line).dimensions(), null)
                : readDelivery(line);
        return new ClassDeclaration(line.origin(), line.word(1), delivery, members, List.of(), children);
    }

    private static Delivery readDelivery(Line line) {
        List<String> dimensions =
                new ArrayList<>(line.words().subList(2, line.words().size()));
        String order = dimensions.remove(Keywords.TIMESTAMP) ? Keywords.TIMESTAMP : Keywords.RECEIVE;
        return new Delivery(Keywords.RELIABLE, order, dimensions, null);
    }

    private static DataType readType(Line line) throws FomException {
        String name = line.word(1);
        List<DataType.Enumerator> enumerators = new ArrayList<>();
        List<DataType.Field> fields = new ArrayList<>();
        for (Line child : line.children()) {
            if (line.word(0).equals("enumerated")) {
                enumerators.add(new DataType.Enumerator(child.word(0), List.of(child.word(1))));
            } else {
                fields.add(new DataType.Field(child.word(0), child.word(1)));
            }
        }
        return switch (line.word(0)) {
            case "basic" -> new DataType.Basic(name, Integer.parseInt(line.word(2)), line.word(3));
            case "simple" -> new DataType.Simple(name, line.word(2), line.optionalWord(3));
            case "reference" -> new DataType.Reference(name, line.word(2), line.word(3), line.word(4));
            case "enumerated" -> new DataType.Enumerated(name, line.word(2), enumerators);
            case "array" ->
                line.optionalWord(3).isEmpty()
                        ? new DataType.Array(name, line.word(2), "Dynamic", "HLAvariableArray")
                        : new DataType.Array(name, line.word(2), line.word(3), "HLAfixedArray");
            case "record" -> new DataType.FixedRecord(name, "HLAfixedRecord", fields);
            default -> throw line.origin().unreadable("'" + line.word(0) + "' is no kind of declaration");
        };
    }
}
