package org.ordo.net.link;

import com.google.protobuf.ByteString;

/**
 * How a {@link Mesh} is opened.
 *
 * @param bindAddress empty for the address from which the federate reaches the executive
 * @param multicastGroup address and port, for {@link Kind#MULTICAST}
 * @param secret the same for all members of one federation execution; packets of others are ignored
 * @param key encrypts the packets; empty to leave them plain
 */
public record MeshOptions(
        Kind kind, String bindAddress, String multicastGroup, long secret, String federateName, ByteString key) {
    public MeshOptions(Kind kind, String bindAddress, String multicastGroup, long secret, String federateName) {
        this(kind, bindAddress, multicastGroup, secret, federateName, ByteString.EMPTY);
    }

    /** What carries the packets. */
    public enum Kind {
        /** Nothing: the mesh has no address and only runs tasks. */
        NONE,
        TCP,
        MULTICAST
    }
}
