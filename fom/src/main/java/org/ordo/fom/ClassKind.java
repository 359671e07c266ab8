package org.ordo.fom;

/** The two class trees, and the words that differ between them. */
enum ClassKind {
    OBJECT("object class", "attribute", "HLAobjectRoot"),
    INTERACTION("interaction class", "parameter", "HLAinteractionRoot");

    final String noun;
    final String memberNoun;
    final String root;
    private final String oldRoot;

    ClassKind(String noun, String memberNoun, String root) {
        this.noun = noun;
        this.memberNoun = memberNoun;
        this.root = root;
        this.oldRoot = root.substring("HLA".length());
    }

    boolean isRoot(String name) {
        return name.equalsIgnoreCase(root) || name.equalsIgnoreCase(oldRoot);
    }

    /** Returns the fully qualified form of a name whose root is absent or spelled in any way. */
    String qualify(String name) {
        int dot = name.indexOf('.');
        if (!isRoot(dot < 0 ? name : name.substring(0, dot))) {
            return root + "." + name;
        }
        return dot < 0 ? root : root + name.substring(dot);
    }
}
