package org.ordo.lrc.core;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.ordo.net.wire.InvocationOrBuilder;
import org.ordo.net.wire.ServiceTitles;

/** Where a federate's service reports go while its Send Service Reports To File switch is on: a JSON object a line. */
final class ReportFile {
    /** The system property that names the folder. A federate's settings cannot, since they may come from afar. */
    private static final String DIRECTORY = "ordo.reportDir";

    private static final long MAX_BYTES = 64 << 20;
    private static final int NAME_CHARACTERS = 40;

    private final Path path;
    private long serial;
    private long sizeBytes;
    private boolean ended;

    private ReportFile(Path path) {
        this.path = path;
    }

    /** Makes a new file, so that no other membership's reports are overwritten. */
    static ReportFile create(String federateName) throws IOException {
        Path directory = Files.createDirectories(Path.of(System.getProperty(DIRECTORY, "ordo-reports")));
        String plain = federateName.replaceAll("[^A-Za-z0-9]", "_");
        String prefix = plain.substring(0, Math.min(plain.length(), NAME_CHARACTERS)) + "-";
        return new ReportFile(Files.createTempFile(directory, prefix, ".jsonl").toAbsolutePath());
    }

    Path path() {
        return path;
    }

    void write(InvocationOrBuilder invocation) {
        if (ended) {
            return;
        }
        byte[] line = line(invocation).getBytes(StandardCharsets.UTF_8);
        sizeBytes += line.length;
        try {
            if (sizeBytes > MAX_BYTES) {
                throw new IOException("it would grow past " + MAX_BYTES + " bytes");
            }
            Files.write(path, line, StandardOpenOption.APPEND);
        } catch (IOException e) {
            ended = true;
            Uplink.warn("No more service reports go to " + path + ": " + e);
        }
    }

    private String line(InvocationOrBuilder invocation) {
        return "{\"version\":1,\"serialNumber\":" + serial++
                + ",\"service\":" + quoted(ServiceTitles.of(invocation.getService()))
                + ",\"serviceType\":" + invocation.getGroup()
                + ",\"success\":" + !invocation.hasException()
                + ",\"supplied\":" + array(invocation.getSuppliedArgumentsList())
                + ",\"returned\":" + array(invocation.getReturnedArgumentsList())
                + ",\"exception\":" + quoted(invocation.getException()) + "}\n";
    }

    private static String array(List<String> texts) {
        return texts.stream().map(ReportFile::quoted).collect(Collectors.joining(",", "[", "]"));
    }

    private static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c > '~' || c == '"' || c == '\\') {
                json.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                json.append(c);
            }
        }
        return json.append('"').toString();
    }
}
