package org.ordo.fom;

import java.util.List;
import org.ordo.fom.ClassTree.Node;
import org.ordo.fom.Declarations.ClassDeclaration;

/**
 * Keeps a model's memory in proportion to its modules. Each class repeats its ancestors' names and members, so a small
 * file with a heavy class and many subclasses could otherwise claim gigabytes.
 */
final class Expansion {
    private static final long FREE_BYTES = 128 << 20;
    private static final int FACTOR = 16;
    private static final int MEMBER_BYTES = 32;

    private final long allowedBytes;
    private long claimedBytes;

    Expansion(List<Merger.Input> inputs) {
        long sourceBytes = inputs.stream()
                .mapToLong(input -> input.module().source().sizeBytes())
                .sum();
        allowedBytes = FREE_BYTES + FACTOR * sourceBytes;
    }

    /** Counts the qualified names, before any of them is made. */
    void addNames(List<ClassDeclaration> classes, long parentBytes) throws FomException {
        for (ClassDeclaration declared : classes) {
            long nameBytes = parentBytes + declared.name().length() + 1;
            claim(nameBytes * (1 + declared.members().size()), declared.origin());
            addNames(declared.children(), nameBytes);
        }
    }

    void addMembers(Node node, long inheritedMembers, long inheritedDimensions) throws FomException {
        long members = inheritedMembers + node.members.size();
        long dimensions = inheritedDimensions + node.bequeathedDimensions.size();
        // A class that adds nothing shares its parent's table.
        boolean shares = node.members.isEmpty() && node.bequeathedDimensions.isEmpty();
        claim(
                (shares ? 0 : members * MEMBER_BYTES) + (shares ? 1 : members + 1) * dimensions * Integer.BYTES,
                node.origin);
        for (Node child : node.children.values()) {
            addMembers(child, members, dimensions);
        }
    }

    private void claim(long bytes, Origin origin) throws FomException {
        claimedBytes += bytes;
        if (claimedBytes > allowedBytes) {
            throw origin.unreadable("with what each class inherits, the model would take more than " + allowedBytes
                    + " bytes, the limit for modules of this size");
        }
    }
}
