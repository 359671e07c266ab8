package org.ordo.fedpro.service;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.ordo.fedpro.wire.BadMessageException;

/** Unpacks a compressed FOM module: a ZIP archive of one file. Nothing touches the disk. */
public final class Archives {
    private Archives() {}

    /** A module, under the name that its client gave it. */
    public record Entry(String name, ByteString content) {}

    /**
     * Unpacks no more than the limit, whatever sizes the archive claims.
     *
     * @throws IOException if it is damaged, or has no file or several
     * @throws BadMessageException if it holds more than the limit
     */
    public static Entry unpack(byte[] archive, int limitBytes) throws IOException, BadMessageException {
        // An entry says so if its name is UTF-8; any other name is readable as Latin-1.
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(archive), StandardCharsets.ISO_8859_1)) {
            ZipEntry entry = zip.getNextEntry();
            if (entry == null) {
                throw new IOException("it is no ZIP archive, or an empty one");
            }
            byte[] content = zip.readNBytes(limitBytes);
            if (zip.read() >= 0) {
                throw new BadMessageException(
                        "a compressed module unpacks to more than the " + limitBytes + " bytes that are allowed");
            }
            if (zip.getNextEntry() != null) {
                throw new IOException("the archive holds more than one file");
            }
            return new Entry(entry.getName(), UnsafeByteOperations.unsafeWrap(content));
        } catch (IllegalArgumentException e) {
            throw new IOException("the name of the archive's file is malformed", e);
        }
    }
}
