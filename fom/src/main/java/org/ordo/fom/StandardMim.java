package org.ordo.fom;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.ordo.fom.Declarations.ClassDeclaration;
import org.ordo.fom.Declarations.Delivery;
import org.ordo.fom.Declarations.Extent;
import org.ordo.fom.Declarations.Member;
import org.ordo.fom.Declarations.Row;

/**
 * The standard management and initialization module, read from an outline that needs no XML parser. The head of
 * {@code mim-2010.txt} describes the outline; another edition is another such file.
 */
final class StandardMim {
    private static final String DESIGNATOR = "HLAstandardMIM";

    static final FomModule EDITION_2010 = load("mim-2010.txt");

    /** A line's words, and the lines indented under it. */
    private record Line(Origin origin, List<String> words, List<Line> children) {
        String word(int index) {
            return words.get(index);
        }

        String optionalWord(int index) {
            return index < words.size() ? words.get(index) : "";
        }
    }

    private StandardMim() {}

    private static FomModule load(String resource) {
        try (InputStream in = Objects.requireNonNull(StandardMim.class.getResourceAsStream(resource), resource)) {
            byte[] content = in.readAllBytes();
            Declarations mim = new Declarations();
            for (Line line : outline(new String(content, StandardCharsets.UTF_8))) {
                declare(line, mim);
            }
            return new FomModule(new ModuleSource(DESIGNATOR, content), mim);
        } catch (IOException | FomException broken) {
            throw new IllegalStateException("Ordo's own " + resource + " cannot be read", broken);
        }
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
        Delivery delivery = kind == ClassKind.OBJECT ? Delivery.UNSAID : readDelivery(line);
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
