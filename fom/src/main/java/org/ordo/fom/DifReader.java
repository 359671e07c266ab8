package org.ordo.fom;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.ordo.fom.Declarations.ClassDeclaration;
import org.ordo.fom.Declarations.Delivery;
import org.ordo.fom.Declarations.Format;
import org.ordo.fom.Declarations.Member;

/** Reads the classes of the XML data interchange format (DIF) of IEEE 1516.2, in all three editions. */
final class DifReader {
    private static final List<String> MODEL_TAGS = Keywords.words(
            "objects interactions dimensions transportations switches updateRates dataTypes routingSpace");
    private static final List<String> OBJECT_CLASS_TAGS =
            Keywords.words("name sharing attribute objectClass dimensions directedInteraction");
    private static final List<String> INTERACTION_CLASS_TAGS =
            Keywords.words("name sharing parameter interactionClass dimensions transportation order space");
    private static final List<String> MEMBER_TAGS = Keywords.words("name dataType updateType updateCondition"
            + " valueRequired ownership sharing dimensions transportation order space");

    private final Declarations module;
    private final Set<String> reportedTags = new HashSet<>();
    private boolean sawHla4Element;
    private boolean sawNameAttribute;

    private DifReader(Declarations module) {
        this.module = module;
    }

    static void read(Element root, Declarations into) throws FomException {
        if (!root.is("objectModel")) {
            throw root.origin().unreadable("the root element is <" + root.tag + ">, but must be <objectModel>");
        }
        DifReader reader = new DifReader(into);
        reader.warnOfOthers(root, MODEL_TAGS);
        reader.readTree(root, ClassKind.OBJECT, "objects", "objectClass");
        reader.readTree(root, ClassKind.INTERACTION, "interactions", "interactionClass");
        TableReader.read(root, into);
        DataTypeReader.read(root, into);
        reader.settleFormat(root);
    }

    /** The namespace may be absent or wrong, so what the module uses counts too. */
    private void settleFormat(Element root) {
        boolean inHla4Namespace = false;
        boolean extendedByHla4 = false;
        for (Element attribute : root.children()) {
            if (attribute.isAttribute && attribute.text.toUpperCase(Locale.ROOT).contains("IEEE1516-202")) {
                inHla4Namespace |= attribute.is("xmlns");
                extendedByHla4 |= attribute.tag.startsWith("xmlns:");
            }
        }
        sawHla4Element |= !root.all("dataTypes", "referenceDataTypes").isEmpty();
        if (inHla4Namespace || (sawHla4Element && !extendedByHla4)) {
            module.format = Format.XML_2025;
        } else if (sawNameAttribute) {
            module.format = Format.XML_2000;
        }
        module.hla4 = module.format == Format.XML_2025 || extendedByHla4;
    }

    private void readTree(Element root, ClassKind kind, String tableTag, String classTag) throws FomException {
        for (Element table : root.all(tableTag)) {
            warnOfOthers(table, List.of(classTag));
            for (Element top : table.all(classTag)) {
                module.addTopClass(kind, readClass(kind, top));
            }
        }
    }

    private ClassDeclaration readClass(ClassKind kind, Element element) throws FomException {
        String name = element.name();
        boolean isObject = kind == ClassKind.OBJECT;
        sawNameAttribute |= element.all("name").get(0).isAttribute;
        warnOfOthers(element, isObject ? OBJECT_CLASS_TAGS : INTERACTION_CLASS_TAGS);
        List<Member> members = new ArrayList<>();
        for (Element member : element.all(kind.memberNoun)) {
            warnOfOthers(member, MEMBER_TAGS);
            Delivery delivery = isObject ? readDelivery(member) : Delivery.UNSAID;
            members.add(new Member(member.origin(), member.name(), member.value("dataType"), delivery));
        }
        List<String> directed = new ArrayList<>();
        Delivery delivery;
        if (isObject) {
            for (Element interaction : element.all("directedInteraction")) {
                directed.add(ClassKind.INTERACTION.qualify(interaction.name()));
            }
            delivery = new Delivery(null, null, readDimensions(element), null);
            sawHla4Element |= !directed.isEmpty() || !delivery.isUnsaid();
        } else {
            delivery = readDelivery(element);
        }
        List<ClassDeclaration> children = new ArrayList<>();
        for (Element child : element.all(element.tag)) {
            children.add(readClass(kind, child));
        }
        return new ClassDeclaration(element.origin(), name, delivery, members, directed, children);
    }

    private static Delivery readDelivery(Element element) throws FomException {
        String transportation = element.value("transportation");
        Element order = element.stated("order");
        return new Delivery(
                transportation == null
                        ? null
                        : Keywords.spelled(transportation, Keywords.RELIABLE, Keywords.BEST_EFFORT),
                order == null
                        ? null
                        : Keywords.oneOf(order.origin(), "the order", order.text, Keywords.RECEIVE, Keywords.TIMESTAMP),
                readDimensions(element),
                element.value("space"));
    }

    /** The 2000 format lists the names in one string, the later ones in an element each. */
    private static List<String> readDimensions(Element element) throws FomException {
        List<String> names = new ArrayList<>();
        for (Element list : element.all("dimensions")) {
            names.addAll(Keywords.words(list.text));
            for (Element dimension : list.all("dimension")) {
                names.add(Objects.requireNonNullElse(dimension.value("name"), dimension.text));
            }
        }
        Set<String> stated = new TreeSet<>();
        for (String name : names) {
            if (!name.isEmpty() && !name.equalsIgnoreCase(Keywords.NOT_APPLICABLE)) {
                stated.add(name);
            }
        }
        return List.copyOf(stated);
    }

    /** A misspelled tag would otherwise lose a declaration without a word. */
    private void warnOfOthers(Element parent, List<String> known) {
        for (Element child : parent.children()) {
            if (!child.isAttribute && !isAmong(child, known) && reportedTags.add(child.tag)) {
                module.warnings.add(child.origin()
                        .say("<" + child.tag + "> has no meaning in <" + parent.tag + "> and is ignored"));
            }
        }
    }

    private static boolean isAmong(Element element, List<String> tags) {
        for (String tag : tags) {
            if (element.is(tag)) {
                return true;
            }
        }
        return false;
    }
}
