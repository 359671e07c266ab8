package hla.rti1516_2025;

import hla.rti1516_2025.exceptions.CouldNotDecode;

/** Whether a message is delivered as it arrives, or in the order of timestamps. */
public enum OrderType {
    RECEIVE(1),
    TIMESTAMP(2);

    private final byte code;

    OrderType(int code) {
        this.code = (byte) code;
    }

    /** Reads the order type that is encoded at the offset. */
    public static OrderType decode(byte[] buffer, int offset) throws CouldNotDecode {
        if (buffer == null || offset < 0 || offset >= buffer.length) {
            throw new CouldNotDecode("An order type takes 1 byte, but there is none at offset " + offset);
        }
        return switch (buffer[offset]) {
            case 1 -> RECEIVE;
            case 2 -> TIMESTAMP;
            default -> throw new CouldNotDecode("An order type is 1 (receive) or 2 (timestamp), not " + buffer[offset]);
        };
    }

    /** Returns the number of bytes that {@link #encode} writes. */
    public int encodedLength() {
        return 1;
    }

    /** Writes one byte at the offset: 1 for receive order, 2 for timestamp order. */
    public void encode(byte[] buffer, int offset) {
        buffer[offset] = code;
    }
}
