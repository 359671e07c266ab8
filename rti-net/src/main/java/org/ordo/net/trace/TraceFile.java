package org.ordo.net.trace;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.ordo.net.wire.JsonString;
import org.ordo.net.wire.Quoted;
import org.ordo.net.wire.TraceStep;
import org.slf4j.LoggerFactory;

/**
 * Appends steps as JSON Lines. Each line is one unbuffered write, so that a killed process has lost none and several
 * processes can share a file. Any thread may write.
 */
public final class TraceFile implements Closeable {
    public static final int VERSION = 1;
    /** How every line begins. The version follows. */
    public static final String OPENING = "{\"trace\":";

    private final Path path;
    /** A stream, since an interrupt of the federate's thread would close a channel. */
    private final OutputStream out;

    private boolean ended;

    /**
     * Whose steps they are.
     *
     * @param createdNs tells the executions of one name apart
     */
    public record Source(String federation, long createdNs, String federate) {}

    private TraceFile(Path path, OutputStream out) {
        this.path = path;
        this.out = out;
    }

    /**
     * Opens a file that is new, empty or a trace.
     *
     * @throws IOException with the file and the cause
     */
    public static TraceFile open(Path path) throws IOException {
        boolean cut = Files.isRegularFile(path) && endsWithinLine(path);
        TraceFile file = new TraceFile(path, new FileOutputStream(path.toFile(), true));
        if (cut) {
            file.append("\n");
        }
        return file;
    }

    public void write(Source source, TraceStep step) {
        StringBuilder line = new StringBuilder(256).append(OPENING).append(VERSION);
        text(line, "federation", source.federation());
        text(line, "execution", Long.toString(source.createdNs()));
        text(line, "federate", source.federate());
        line.append(",\"ns\":").append(step.getNs());
        text(line, "event", step.getDelivery() ? "delivery" : "send");
        optionalText(line, "message", step.getMessage());
        text(line, "kind", step.getKind());
        text(line, "class", step.getClassName());
        optionalText(line, "object", step.getObject());
        text(line, "transportation", step.getTransportation());
        text(line, "order", step.getTimestampOrder() ? "timestamp" : "receive");
        optionalText(line, "time", step.getTime());
        append(line.append("}\n").toString());
    }

    @Override
    public synchronized void close() {
        ended = true;
        try {
            out.close();
        } catch (IOException e) {
            report(e);
        }
    }

    /** A full disk ends the trace, and not the federation. */
    private synchronized void append(String text) {
        try {
            if (!ended) {
                out.write(text.getBytes(StandardCharsets.UTF_8));
            }
        } catch (IOException e) {
            ended = true;
            report(e);
        }
    }

    private void report(IOException failure) {
        LoggerFactory.getLogger(TraceFile.class)
                .error("The trace in {} ends here: {}", Quoted.of(path.toString()), failure.getMessage());
    }

    private static boolean endsWithinLine(Path path) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            long length = file.length();
            if (length == 0) {
                return false;
            }
            byte[] start = new byte[(int) Math.min(length, OPENING.length())];
            file.readFully(start);
            if (!Arrays.equals(start, Arrays.copyOf(OPENING.getBytes(StandardCharsets.UTF_8), start.length))) {
                throw new IOException(path + " holds something other than a trace");
            }
            file.seek(length - 1);
            return file.read() != '\n';
        }
    }

    private static void optionalText(StringBuilder line, String key, String value) {
        if (!value.isEmpty()) {
            text(line, key, value);
        }
    }

    private static void text(StringBuilder line, String key, String value) {
        line.append(",\"").append(key).append("\":");
        JsonString.append(line, value);
    }
}
