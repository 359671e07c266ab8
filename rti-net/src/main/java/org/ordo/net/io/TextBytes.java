package org.ordo.net.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.HexFormat;

/** Reads the text files that editors and spreadsheets save. */
public final class TextBytes {
    private TextBytes() {}

    /** Decodes as the JDK does a resource bundle, UTF-8 or else Latin-1, unless the first bytes show wider units. */
    public static String decode(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, 4));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return new String(bytes, Charset.forName("UTF-32"));
        }
        if (start.matches("(feff|00).*")) {
            return new String(bytes, UTF_16BE);
        }
        if (start.matches("(fffe|..00).*")) {
            return new String(bytes, UTF_16LE);
        }
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, ISO_8859_1);
        }
    }
}
