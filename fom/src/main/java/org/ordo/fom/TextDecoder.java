package org.ordo.fom;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a module's bytes into text with line feeds, however the file was saved. */
final class TextDecoder {
    /** How far into a file its prolog is looked for. */
    static final int HEAD_LENGTH = 16_384;

    private static final Pattern DECLARATION = Pattern.compile("<\\?xml\\s[^<>]*\\?>", Pattern.CASE_INSENSITIVE);
    private static final Pattern ENCODING =
            Pattern.compile("encoding\\s*=\\s*[\"']\\s*([^\"'\\s]+)", Pattern.CASE_INSENSITIVE);
    private static final String WESTERN = "windows-1252";
    private static final char REPLACEMENT = 0xFFFD;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char DOS_END_OF_FILE = 0x1A;

    private TextDecoder() {}

    /** The XML declaration is blanked: it has done its job, and a parser would refuse anything before it. */
    static String decode(ModuleSource source, List<String> warnings) throws FomException {
        byte[] bytes = source.content();
        Charset wide = wideCharset(bytes);
        String text = wide == null ? narrow(source.designator(), bytes, warnings) : new String(bytes, wide);
        if (text.indexOf('\r') >= 0) {
            text = text.replace("\r\n", "\n").replace('\r', '\n');
        }
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        while (start < end && (text.charAt(end - 1) == 0 || text.charAt(end - 1) == DOS_END_OF_FILE)) {
            end--;
        }
        Matcher declaration = DECLARATION.matcher(text).region(start, Math.min(end, start + HEAD_LENGTH));
        if (!declaration.find()) {
            return text.substring(start, end);
        }
        return text.substring(start, declaration.start())
                .concat("\n"
                        .repeat(lineAt(declaration.group(), declaration.group().length()) - 1))
                .concat(text.substring(declaration.end(), end));
    }

    /** A module starts with an ASCII character, so the zero bytes give the width away where there is no mark. */
    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (bytes.length < 2) {
            return null;
        }
        int first = ByteBuffer.wrap(bytes).getChar();
        boolean zerosFollow = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
        if (first == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (first == 0xFFFE || bytes[1] == 0) {
            return zerosFollow ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        return first == 0xFEFF || bytes[0] == 0 ? StandardCharsets.UTF_16BE : null;
    }

    private static String narrow(String designator, byte[] bytes, List<String> warnings) throws FomException {
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        int broken = utf8.indexOf(REPLACEMENT);
        boolean valid = broken < 0 || Arrays.equals(utf8.getBytes(StandardCharsets.UTF_8), bytes);
        if (valid && (utf8.length() == bytes.length || utf8.charAt(0) == BYTE_ORDER_MARK)) {
            return utf8;
        }
        Charset declared = declaredCharset(designator, utf8);
        if (valid && (declared == null || isWestern(declared))) {
            // Western text is never valid UTF-8 by chance: an editor converted the file and left the declaration.
            return utf8;
        }
        if (declared != null) {
            // Editors write windows-1252's punctuation into files that they label ISO-8859-1.
            return new String(bytes, isWestern(declared) ? Charset.forName(WESTERN) : declared);
        }
        warnings.add(new Origin(designator, lineAt(utf8, broken))
                .say("bytes that are not UTF-8 were read as " + WESTERN
                        + "; if the file is in another code page, save it as UTF-8"));
        return utf8OrWestern(bytes);
    }

    /** Decides byte by byte, so that one stray character in a comment does not garble the names of a UTF-8 file. */
    private static String utf8OrWestern(byte[] bytes) {
        Charset western = Charset.forName(WESTERN);
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, western));
        }
        return out.flip().toString();
    }

    private static boolean isWestern(Charset charset) {
        return charset.equals(StandardCharsets.ISO_8859_1) || charset.name().equals(WESTERN);
    }

    /** Returns the legacy code page that the XML declaration names, if it names one. */
    private static @Nullable Charset declaredCharset(String designator, String text) throws FomException {
        Matcher declaration = DECLARATION.matcher(text).region(0, Math.min(text.length(), HEAD_LENGTH));
        Matcher encoding = ENCODING.matcher(declaration.find() ? declaration.group() : "");
        if (!encoding.find()) {
            return null;
        }
        try {
            Charset charset = Charset.forName(encoding.group(1));
            return charset.name().contains("UTF") || charset.equals(StandardCharsets.US_ASCII) ? null : charset;
        } catch (IllegalArgumentException unknown) {
            throw new Origin(designator, lineAt(text, declaration.start()))
                    .unreadable("the encoding '" + encoding.group(1) + "' is unknown; save the file as UTF-8");
        }
    }

    private static int lineAt(String text, int index) {
        int line = 1;
        for (int i = text.indexOf('\n'); i >= 0 && i < index; i = text.indexOf('\n', i + 1)) {
            line++;
        }
        return line;
    }
}
