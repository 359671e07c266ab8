package org.ordo.exec.mom;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Values in the MIM's datatypes. All of them are aligned to four octets. */
final class Encoded {
    private Encoded() {}

    /** A count that outgrows its 32 bits stays at their maximum. */
    static byte[] integer(long value) {
        return ByteBuffer.allocate(Integer.BYTES)
                .putInt((int) Math.min(value, Integer.MAX_VALUE))
                .array();
    }

    /** Encodes HLAboolean, HLAswitch and the other enumerations of 0 and 1. */
    static byte[] truth(boolean value) {
        return integer(value ? 1 : 0);
    }

    static byte[] text(String value) {
        ByteBuffer out = ByteBuffer.allocate(Integer.BYTES + Character.BYTES * value.length())
                .putInt(value.length());
        out.asCharBuffer().put(value);
        return out.array();
    }

    static byte[] opaque(byte[] value) {
        return ByteBuffer.allocate(Integer.BYTES + value.length)
                .putInt(value.length)
                .put(value)
                .array();
    }

    static byte[] undefined() {
        return integer(0);
    }

    static byte[] handle(int value) {
        return opaque(integer(value));
    }

    static byte[] instanceHandle(long value) {
        return opaque(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
    }

    static byte[] handles(Collection<Integer> values) {
        return list(values.stream().map(Encoded::handle));
    }

    static byte[] texts(Collection<String> values) {
        return list(values.stream().map(Encoded::text));
    }

    static byte[] list(Stream<byte[]> elements) {
        List<byte[]> all = elements.toList();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(integer(all.size()));
        out.writeBytes(record(all));
        return out.toByteArray();
    }

    static byte[] record(List<byte[]> fields) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (byte[] element : fields) {
            out.writeBytes(new byte[Math.floorMod(-out.size(), Integer.BYTES)]);
            out.writeBytes(element);
        }
        return out.toByteArray();
    }

    /** Encodes one of the MIM's records, each of which is a handle and a number. */
    static byte[] pair(int handle, long number) {
        return ByteBuffer.allocate(3 * Integer.BYTES)
                .put(handle(handle))
                .put(integer(number))
                .array();
    }

    static byte[] counts(Map<Integer, Long> byClass) {
        return list(byClass.entrySet().stream().map(entry -> pair(entry.getKey(), entry.getValue())));
    }
}
