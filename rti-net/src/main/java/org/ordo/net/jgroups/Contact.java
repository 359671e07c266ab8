package org.ordo.net.jgroups;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Where a member of a mesh is found.
 *
 * @param id tells the member from a later one that gets the same ports
 * @param groupPort the port of its multicast channel; 0 without one
 */
record Contact(long id, InetAddress host, int streamPort, int datagramPort, int groupPort) {
    private static final byte VERSION = 1;

    /** Gives null for anything but a contact, such as the empty address of a federate that cannot be reached. */
    static @Nullable Contact decode(byte[] address) {
        ByteBuffer bytes = ByteBuffer.wrap(address);
        try {
            if (bytes.get() != VERSION) {
                return null;
            }
            long id = bytes.getLong();
            int streamPort = bytes.getChar();
            int datagramPort = bytes.getChar();
            int groupPort = bytes.getChar();
            InetAddress host = InetAddress.getByAddress(Arrays.copyOfRange(address, bytes.position(), address.length));
            return new Contact(id, host, streamPort, datagramPort, groupPort);
        } catch (BufferUnderflowException | UnknownHostException malformed) {
            return null;
        }
    }

    Contact inGroup(int port) {
        return new Contact(id, host, streamPort, datagramPort, port);
    }

    byte[] encode() {
        byte[] ip = host.getAddress();
        return ByteBuffer.allocate(1 + Long.BYTES + 3 * Character.BYTES + ip.length)
                .put(VERSION)
                .putLong(id)
                .putChar((char) streamPort)
                .putChar((char) datagramPort)
                .putChar((char) groupPort)
                .put(ip)
                .array();
    }
}
