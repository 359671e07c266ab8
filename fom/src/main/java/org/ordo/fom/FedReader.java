package org.ordo.fom;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.ordo.fom.Declarations.ClassDeclaration;
import org.ordo.fom.Declarations.Delivery;
import org.ordo.fom.Declarations.Extent;
import org.ordo.fom.Declarations.Member;
import org.ordo.fom.Declarations.Row;

/** Reads an HLA 1.3 federation execution data (FED) file. */
final class FedReader {

    private final Declarations module;

    /** One pair of parentheses: its words, of which the first is the keyword, and the clauses inside it. */
    private record Clause(Origin origin, List<String> words, List<Clause> clauses) {
        Clause(Origin origin) {
            this(origin, new ArrayList<>(), new ArrayList<>());
        }

        String keyword(String... allowed) throws FomException {
            return Keywords.oneOf(origin, "the keyword here", words.isEmpty() ? "" : words.get(0), allowed);
        }

        String name() throws FomException {
            if (words.size() < 2) {
                throw origin.unreadable("(" + words.get(0) + ") has no name");
            }
            return words.get(1);
        }

        /** Returns the name of a clause that holds no others. */
        String leafName() throws FomException {
            if (!clauses.isEmpty()) {
                throw origin.unreadable("(" + String.join(" ", words) + " lacks its ')'");
            }
            return name();
        }
    }

    private FedReader(Declarations module) {
        this.module = module;
    }

    static void read(String designator, String text, int maxDepth, Declarations into) throws FomException {
        into.format = Declarations.Format.FED_1_3;
        Clause file = parse(designator, text, maxDepth);
        Clause fed = file.clauses().isEmpty() ? file : file.clauses().get(0);
        if (fed.words().isEmpty() || !fed.words().get(0).equalsIgnoreCase("FED")) {
            throw fed.origin().unreadable("an HLA 1.3 file must start with '(FED'; an OMT file is not one");
        }
        if (file.clauses().size() > 1) {
            throw file.clauses().get(1).origin().unreadable("this follows the end of (FED ...); a ')' came too early");
        }
        FedReader reader = new FedReader(into);
        for (Clause section : fed.clauses()) {
            reader.readSection(section);
        }
    }

    private void readSection(Clause section) throws FomException {
        String keyword = section.keyword("Federation", "FEDversion", "Federate", "spaces", "objects", "interactions");
        for (Clause clause : section.clauses()) {
            switch (keyword) {
                case "spaces" -> readSpace(clause);
                case "objects" -> module.addTopClass(ClassKind.OBJECT, readClass(ClassKind.OBJECT, clause));
                case "interactions" ->
                    module.addTopClass(ClassKind.INTERACTION, readClass(ClassKind.INTERACTION, clause));
                default -> throw section.origin().unreadable("(" + keyword + " lacks its ')'");
            }
        }
    }

    private void readSpace(Clause space) throws FomException {
        space.keyword("space");
        List<String> names = new ArrayList<>();
        for (Clause dimension : space.clauses()) {
            dimension.keyword("dimension");
            names.add(dimension.leafName());
            module.dimensions.add(new Row<>(dimension.origin(), dimension.name(), Extent.UNSAID));
        }
        module.routingSpaces.add(new Row<>(space.origin(), space.name(), names));
    }

    private static ClassDeclaration readClass(ClassKind kind, Clause clause) throws FomException {
        clause.keyword("class");
        String name = clause.name();
        Delivery delivery = readDelivery(clause, kind == ClassKind.INTERACTION);
        List<Member> members = new ArrayList<>();
        List<ClassDeclaration> children = new ArrayList<>();
        for (Clause inner : clause.clauses()) {
            // Some RTIs wrote a security level, which means nothing to the standard.
            String keyword = inner.keyword("class", kind.memberNoun, "sec_level");
            if (keyword.equals("class")) {
                children.add(readClass(kind, inner));
            } else if (keyword.equals(kind.memberNoun)) {
                members.add(new Member(
                        inner.origin(), inner.leafName(), null, readDelivery(inner, kind == ClassKind.OBJECT)));
            }
        }
        return new ClassDeclaration(clause.origin(), name, delivery, members, List.of(), children);
    }

    /** After the name come transportation, order and routing space, where the clause may have them. */
    private static Delivery readDelivery(Clause clause, boolean allowed) throws FomException {
        List<String> words = clause.words();
        Origin origin = clause.origin();
        int most = allowed ? 5 : 2;
        if (words.size() > most) {
            throw origin.unreadable("'" + words.get(most) + "' is one word too many after " + clause.name());
        }
        String transportation = null;
        String order = null;
        if (words.size() > 2) {
            String word = Keywords.oneOf(origin, "the transportation", plain(words.get(2)), "reliable", "best_effort");
            transportation = word.equals("reliable") ? Keywords.RELIABLE : Keywords.BEST_EFFORT;
        }
        if (words.size() > 3) {
            order = Keywords.oneOf(origin, "the order", plain(words.get(3)), Keywords.RECEIVE, Keywords.TIMESTAMP);
        }
        return new Delivery(transportation, order, List.of(), words.size() > 4 ? words.get(4) : null);
    }

    /** The oldest files write FED_RELIABLE for reliable. */
    private static String plain(String word) {
        return word.regionMatches(true, 0, "FED_", 0, 4) ? word.substring(4) : word;
    }

    private static Clause parse(String designator, String text, int maxDepth) throws FomException {
        Origin here = new Origin(designator, 1);
        Deque<Clause> open = new ArrayDeque<>(List.of(new Clause(here)));
        int next = 0;
        while (next < text.length()) {
            int start = next;
            char c = text.charAt(next++);
            if (c == '\n') {
                here = new Origin(designator, here.line() + 1);
            } else if (c == ';') {
                int end = text.indexOf('\n', next);
                next = end < 0 ? text.length() : end;
            } else if (c == '(') {
                if (open.size() > maxDepth) {
                    throw here.unreadable("parentheses are nested more than " + maxDepth + " deep");
                }
                Clause clause = new Clause(here);
                open.getFirst().clauses().add(clause);
                open.push(clause);
            } else if (!Keywords.isSpace(c)) {
                if (open.size() == 1) {
                    throw here.unreadable(c == ')' ? "this ')' closes nothing" : "there is text outside (FED ...)");
                }
                if (c == ')') {
                    open.pop();
                } else {
                    next = endOfWord(text, start, here);
                    addWord(open.getFirst(), text.substring(start, next), here);
                }
            }
        }
        if (open.size() > 1) {
            Clause unclosed = open.getFirst();
            throw unclosed.origin().unreadable("(" + String.join(" ", unclosed.words()) + " lacks its ')'");
        }
        return open.getFirst();
    }

    private static void addWord(Clause clause, String word, Origin here) throws FomException {
        if (!clause.clauses().isEmpty()) {
            throw here.unreadable("'" + word + "' stands where a '(' or ')' must");
        }
        String unquoted = word.startsWith("\"") ? Keywords.trim(word.substring(1, word.length() - 1)) : word;
        if (unquoted.isEmpty()) {
            throw here.unreadable("a name is empty");
        }
        clause.words().add(unquoted);
    }

    private static int endOfWord(String text, int start, Origin here) throws FomException {
        boolean quoted = text.charAt(start) == '"';
        for (int i = quoted ? start + 1 : start; i < text.length() && text.charAt(i) != '\n'; i++) {
            char c = text.charAt(i);
            if (quoted ? c == '"' : c == '(' || c == ')' || c == ';' || Keywords.isSpace(c)) {
                return quoted ? i + 1 : i;
            }
            if (Character.isISOControl(c)) {
                throw here.unreadable("a name has the control character " + (int) c);
            }
        }
        if (quoted) {
            throw here.unreadable("a quotation mark is not closed on its line");
        }
        int end = text.indexOf('\n', start);
        return end < 0 ? text.length() : end;
    }
}
