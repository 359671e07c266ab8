package org.ordo.net.emulator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ordo.net.io.TextBytes;

/** A table as a spreadsheet saves it, without its blank rows, comments and left margin. */
public record Sheet(char separator, List<Row> rows) {
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("(?i)\"?sep=(.)\"?\\h*(?=\\R)");
    private static final Pattern NOT_LATIN_1 =
            Pattern.compile("[\\x80-\\x9f]|[\\xc0-\\xff][\\xa1-\\xbf]|[\\xa1-\\xff]{3}");
    /** A comma may also be a decimal mark, and a bar part of a formula, so they come last. */
    private static final String SEPARATORS = "\t;,|";

    /** The cells of one row, and the line of the file on which it ends. */
    public record Row(long line, List<String> cells) {
        public String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }

    public static Sheet parse(byte[] bytes) {
        if (bytes.length > 1 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[bytes.length - 1] == 0) {
            throw new IllegalArgumentException("it is a workbook or an archive; save it as CSV");
        }
        // The byte-order mark and its like, the padding of fixed-width exports, and the end mark of DOS tools.
        String text = decode(bytes).replaceAll("[\\p{Cf}\\x00\\x1a]", "");
        Matcher declared = DECLARED_SEPARATOR.matcher(text);
        boolean isDeclared = declared.lookingAt();
        char separator = isDeclared ? declared.group(1).charAt(0) : findSeparator(text);
        return new Sheet(separator, trimMargin(rows(isDeclared ? text.substring(declared.end()) : text, separator)));
    }

    /** Brings text that looks the same into the same form. */
    static String tidy(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("\\h", " ")
                .strip();
    }

    /** Refuses what Latin-1, the last resort, would make into names that match no federate's. */
    private static String decode(byte[] bytes) {
        String text = TextBytes.decode(bytes);
        Matcher garbled = NOT_LATIN_1.matcher(text);
        if (text.length() == bytes.length && garbled.find()) {
            throw new IllegalArgumentException(
                    "line " + text.substring(0, garbled.end()).lines().count()
                            + ": this is neither UTF-8 nor Latin-1; save the file as CSV in UTF-8");
        }
        return text;
    }

    /** Drops empty columns on the left, and the titles that stand in them above the table. */
    private static List<Row> trimMargin(List<Row> rows) {
        List<Row> table = rows.stream().dropWhile(row -> !row.cell(0).isEmpty()).toList();
        if (table.size() < 2 || !table.stream().allMatch(row -> row.cell(0).isEmpty())) {
            return rows;
        }
        int margin = table.stream()
                .mapToInt(row ->
                        (int) row.cells().stream().takeWhile(String::isEmpty).count())
                .min()
                .orElseThrow();
        return table.stream()
                .map(row -> new Row(
                        row.line(), row.cells().subList(margin, row.cells().size())))
                .toList();
    }

    private static char findSeparator(String text) {
        List<String> lines =
                text.replaceAll("\"[^\"]*\"", "_").lines().map(String::strip).toList();
        char best = ',';
        long bestCount = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char candidate = SEPARATORS.charAt(i);
            long count =
                    lines.stream().filter(line -> line.indexOf(candidate) >= 0).count();
            // A title may hold any mark, so a later candidate has to be in clearly more lines.
            if (count > 2 * bestCount || (bestCount == 1 && count > 1 && candidate == ',')) {
                best = candidate;
                bestCount = count;
            }
        }
        return best;
    }

    private static List<Row> rows(String text, char separator) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setCommentMarker('#')
                .get();
        List<Row> rows = new ArrayList<>();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                List<String> cells = record.stream().map(Sheet::tidy).toList();
                if (!cells.stream().allMatch(String::isEmpty)) {
                    rows.add(new Row(parser.getCurrentLineNumber(), cells));
                }
            }
        } catch (IOException | UncheckedIOException malformed) {
            Throwable cause = malformed.getCause() == null ? malformed : malformed.getCause();
            throw new IllegalArgumentException("its quotation marks do not match: " + cause.getMessage(), malformed);
        }
        return rows;
    }
}
