package org.ordo.fom;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.Declarations.ClassDeclaration;
import org.ordo.fom.Declarations.Delivery;
import org.ordo.fom.Declarations.Format;
import org.ordo.fom.Declarations.Member;

/** The object classes or the interaction classes while they are merged. */
final class ClassTree {
    private static final String MOM = "HLAmanager";

    final ClassKind kind;
    private final Node root;
    private final List<String> warnings;

    /** A class, as the modules so far have it. */
    static final class Node {
        final @Nullable Node parent;
        final String simpleName;
        final String name;
        final boolean inMom;
        final Map<String, Member> members = new LinkedHashMap<>();
        final Map<String, Node> children = new LinkedHashMap<>();
        final Map<String, Origin> directedInteractions = new LinkedHashMap<>();

        /** The dimensions that HLA 4 modules declare here, which subclasses inherit. */
        final Set<String> bequeathedDimensions = new TreeSet<>();

        /** The first declaration that is more than scaffolding. */
        Origin origin;

        Delivery delivery = Delivery.UNSAID;
        boolean fromMim;

        Node(@Nullable Node parent, String simpleName, Origin origin) {
            this.parent = parent;
            this.simpleName = simpleName;
            this.origin = origin;
            name = parent == null ? simpleName : parent.name + "." + simpleName;
            inMom = parent != null && (parent.inMom || (parent.parent == null && simpleName.equals(MOM)));
        }

        @Nullable
        Member inherited(String member) {
            for (Node above = parent; above != null; above = above.parent) {
                Member found = above.members.get(member);
                if (found != null) {
                    return found;
                }
            }
            return null;
        }

        boolean hasHereOrBelow(String member) {
            for (Node child : children.values()) {
                if (child.hasHereOrBelow(member)) {
                    return true;
                }
            }
            return members.containsKey(member);
        }
    }

    /** The circumstances in which one module is merged. */
    private record Pass(Format format, boolean isMim, boolean hla4, List<Origin> momDifferences) {}

    ClassTree(ClassKind kind, List<String> warnings) {
        this.kind = kind;
        this.warnings = warnings;
        root = new Node(null, kind.root, new Origin("the MIM", 1));
    }

    void merge(Declarations module, boolean isMim, boolean hla4) throws FomException {
        Pass pass = new Pass(module.format, isMim, hla4, new ArrayList<>());
        for (ClassDeclaration declared : module.roots(kind)) {
            merge(root, declared, pass);
        }
        root.fromMim = true;
        if (isMim && kind == ClassKind.OBJECT) {
            // Object management cannot do without it, whatever a user's MIM leaves out.
            String name = Keywords.PRIVILEGE_TO_DELETE;
            Delivery delivery = new Delivery(Keywords.RELIABLE, Keywords.TIMESTAMP, List.of(), null);
            root.members.putIfAbsent(name, new Member(root.origin, name, null, delivery));
        }
        if (!pass.momDifferences().isEmpty()) {
            warnings.add(pass.momDifferences()
                    .get(0)
                    .say("the MOM's " + kind.noun + "es differ from the MIM's, here first; the MIM's definitions"
                            + " stand, and what the module adds to them has handles but no service behind it"));
        }
    }

    /** Returns every class, each before its subclasses. */
    List<Node> nodes() {
        List<Node> nodes = new ArrayList<>();
        collect(root, nodes);
        return nodes;
    }

    private static void collect(Node node, List<Node> into) {
        into.add(node);
        for (Node child : node.children.values()) {
            collect(child, into);
        }
    }

    private void merge(Node node, ClassDeclaration declared, Pass pass) throws FomException {
        if (!node.fromMim
                && node.members.isEmpty()
                && (node.delivery.isUnsaid() || !declared.members().isEmpty())) {
            Origin earlier = node.origin;
            node.origin = declared.origin();
            mergeOrdinary(node, declared, pass, earlier);
        } else if (pass.isMim() || !(node.inMom || node.parent == null)) {
            mergeOrdinary(node, declared, pass, node.origin);
        } else if (node.inMom) {
            mergeMom(node, declared, pass);
        } else {
            mergeRoot(declared, pass);
        }
        node.fromMim |= pass.isMim();
        for (String interaction : declared.directedInteractions()) {
            node.directedInteractions.putIfAbsent(interaction, declared.origin());
        }
        for (ClassDeclaration child : declared.children()) {
            Node below = node.children.get(child.name());
            if (below == null) {
                below = new Node(node, child.name(), child.origin());
                node.children.put(child.name(), below);
            }
            merge(below, child, pass);
        }
    }

    private void mergeOrdinary(Node node, ClassDeclaration declared, Pass pass, Origin earlier) throws FomException {
        Repeat repeat = new Repeat(kind.noun, node.name, earlier, declared.origin());
        boolean bothDefine = !node.members.isEmpty() && !declared.members().isEmpty();
        if (bothDefine && !pass.hla4()) {
            Set<String> names = new LinkedHashSet<>();
            for (Member member : declared.members()) {
                names.add(member.name());
            }
            repeat.requireSameParts(kind.memberNoun, node.members.keySet(), names);
        }
        node.delivery = join(repeat, node.delivery, declared.delivery(), pass, bothDefine);
        bequeath(node, declared, pass);
        for (Member member : declared.members()) {
            // An older MOM may have on a subclass what the MIM has further up.
            if (!node.inMom || node.inherited(member.name()) == null) {
                mergeMember(node, member, pass);
            }
        }
    }

    private static void bequeath(Node node, ClassDeclaration declared, Pass pass) {
        if (pass.format() == Format.XML_2025) {
            node.bequeathedDimensions.addAll(declared.delivery().dimensions());
        }
    }

    private void mergeMember(Node node, Member member, Pass pass) throws FomException {
        Member before = node.members.putIfAbsent(member.name(), member);
        if (before != null) {
            String name = node.name + "." + member.name();
            Repeat repeat = new Repeat(kind.memberNoun, name, before.origin(), member.origin());
            String dataType = repeat.agree("datatype", before.dataType(), member.dataType());
            Delivery delivery = join(repeat, before.delivery(), member.delivery(), pass, true);
            node.members.put(member.name(), new Member(before.origin(), member.name(), dataType, delivery));
        }
    }

    /** Modules write the roots in many ways that mean nothing, so only new members and HLA 4's dimensions count. */
    private void mergeRoot(ClassDeclaration declared, Pass pass) throws FomException {
        for (Member member : declared.members()) {
            if (kind == ClassKind.OBJECT && member.name().equals(Keywords.PRIVILEGE_TO_DELETE)) {
                continue;
            }
            // A file of the formats before modules is a whole model, roots included.
            if (pass.format() == Format.XML_2010 && !pass.hla4() && !root.members.containsKey(member.name())) {
                throw member.origin()
                        .inconsistent(root.name + " has " + kind.memberNoun + " " + member.name()
                                + " here, but not in the MIM; before HLA 4, a root class cannot gain members");
            }
            mergeMember(root, member, pass);
        }
        if (pass.hla4()) {
            Delivery added = new Delivery(null, null, declared.delivery().dimensions(), null);
            Repeat repeat = new Repeat(kind.noun, root.name, root.origin, declared.origin());
            root.delivery = join(repeat, root.delivery, added, pass, false);
            bequeath(root, declared, pass);
        }
    }

    /** The RTI serves the MOM as the MIM has it, so another edition's can only add names. */
    private static void mergeMom(Node node, ClassDeclaration declared, Pass pass) {
        for (Member member : declared.members()) {
            Member known = node.members.get(member.name());
            if (known == null
                    || (member.dataType() != null && !member.dataType().equals(known.dataType()))) {
                pass.momDifferences().add(member.origin());
            }
            if (node.inherited(member.name()) == null && !node.hasHereOrBelow(member.name())) {
                node.members.put(member.name(), member);
            }
        }
    }

    private static Delivery join(Repeat repeat, Delivery before, Delivery now, Pass pass, boolean bothDefine)
            throws FomException {
        boolean bothList = !before.dimensions().isEmpty() && !now.dimensions().isEmpty();
        if (!pass.hla4() && (bothDefine || bothList)) {
            repeat.agree("dimensions", before.dimensions(), now.dimensions());
        }
        Set<String> dimensions = new TreeSet<>(before.dimensions());
        dimensions.addAll(now.dimensions());
        return new Delivery(
                repeat.agree("transportation", before.transportation(), now.transportation()),
                repeat.agree("order", before.order(), now.order()),
                List.copyOf(dimensions),
                repeat.agree("routing space", before.routingSpace(), now.routingSpace()));
    }
}
