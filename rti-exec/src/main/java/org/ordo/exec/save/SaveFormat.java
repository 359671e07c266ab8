package org.ordo.exec.save;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.ordo.net.wire.SavedFederation;

/** The envelope of a save: "ORDOSAVE", a 4-byte version, the CRC-32C of the rest, and a {@link SavedFederation}. */
final class SaveFormat {
    static final int VERSION = 1;

    private static final byte[] MAGIC = "ORDOSAVE".getBytes(StandardCharsets.US_ASCII);
    private static final int HEADER_BYTES = MAGIC.length + 2 * Integer.BYTES;

    private SaveFormat() {}

    static byte[] encode(SavedFederation saved) {
        byte[] content = saved.toByteArray();
        return ByteBuffer.allocate(HEADER_BYTES + content.length)
                .put(MAGIC)
                .putInt(VERSION)
                .putInt(checksum(ByteBuffer.wrap(content)))
                .put(content)
                .array();
    }

    static SavedFederation decode(byte[] file) throws IOException {
        if (file.length < HEADER_BYTES || !Arrays.equals(file, 0, MAGIC.length, MAGIC, 0, MAGIC.length)) {
            throw new IOException("the file is damaged, or is not a save of Ordo");
        }
        ByteBuffer bytes = ByteBuffer.wrap(file).position(MAGIC.length);
        int version = bytes.getInt();
        if (version != VERSION) {
            throw new IOException("the save has format version " + version + ", and this executive reads version "
                    + VERSION + "; use a newer Ordo");
        }
        if (bytes.getInt() != checksum(bytes.slice())) {
            throw new IOException("the save is damaged: its checksum does not match");
        }
        return SavedFederation.parseFrom(bytes);
    }

    private static int checksum(ByteBuffer content) {
        CRC32C crc = new CRC32C();
        crc.update(content);
        return (int) crc.getValue();
    }
}
