package org.ordo.net.link;

/**
 * How a {@link Mesh} is opened.
 *
 * @param bindAddress empty for the address from which the federate reaches the executive
 * @param multicastGroup address and port, for {@link Kind#MULTICAST}
 * @param secret the same for all members of one federation execution; packets of others are ignored
 */
public record MeshOptions(Kind kind, String bindAddress, String multicastGroup, long secret, String federateName) {
    /** What carries the packets. */
    public enum Kind {
        /** Nothing: the mesh has no address and only runs tasks. */
        NONE,
        TCP,
        MULTICAST
    }
}
