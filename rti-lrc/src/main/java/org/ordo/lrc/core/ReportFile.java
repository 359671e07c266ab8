package org.ordo.lrc.core;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.ordo.net.wire.InvocationOrBuilder;
import org.ordo.net.wire.JsonString;
import org.ordo.net.wire.ServiceTitles;

/** Where a federate's service reports go while its Send Service Reports To File switch is on: a JSON object a line. */
final class ReportFile {
    /** The system property that names the folder. A federate's settings cannot, since they may come from afar. */
    private static final String DIRECTORY = "ordo.reportDir";

    private static final long MAX_BYTES = 64 << 20;
    private static final int NAME_CHARACTERS = 40;
    /** What a file is reckoned to take beyond its reports, so that the number of files is bounded too. */
    private static final long OVERHEAD_BYTES = 64 << 10;
    /** What all the remote federates of this JVM may still write. */
    private static final AtomicLong REMOTE_ROOM_BYTES = new AtomicLong(1L << 30);

    private final Path path;
    private final AtomicLong roomBytes;
    private long serial;
    private long sizeBytes;
    private boolean ended;

    private ReportFile(Path path, AtomicLong roomBytes) {
        this.path = path;
        this.roomBytes = roomBytes;
    }

    /** Makes a new file, so that no other membership's reports are overwritten. */
    static ReportFile create(String federateName) throws IOException {
        Path directory = Path.of(System.getProperty(DIRECTORY, "ordo-reports"));
        return create(directory, federateName, new AtomicLong(Long.MAX_VALUE));
    }

    /** A gateway's client writes to its disk only where the operator has named a folder. */
    static ReportFile createForRemote(String federateName) throws IOException {
        String directory = System.getProperty(DIRECTORY);
        if (directory == null) {
            throw new IOException("the federate is remote, and the gateway was started without -D" + DIRECTORY);
        }
        return create(Path.of(directory), federateName, REMOTE_ROOM_BYTES);
    }

    static ReportFile create(Path directory, String federateName, AtomicLong roomBytes) throws IOException {
        take(roomBytes, OVERHEAD_BYTES);
        Files.createDirectories(directory);
        String plain = federateName.replaceAll("[^A-Za-z0-9]", "_");
        String prefix = plain.substring(0, Math.min(plain.length(), NAME_CHARACTERS)) + "-";
        return new ReportFile(Files.createTempFile(directory, prefix, ".jsonl").toAbsolutePath(), roomBytes);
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
            take(roomBytes, line.length);
            Files.write(path, line, StandardOpenOption.APPEND);
        } catch (IOException e) {
            ended = true;
            Uplink.warn("No more service reports go to " + path + ": " + e);
        }
    }

    private static void take(AtomicLong roomBytes, long bytes) throws IOException {
        if (roomBytes.addAndGet(-bytes) < 0) {
            throw new IOException("remote federates have written all that a gateway allows them");
        }
    }

    private String line(InvocationOrBuilder invocation) {
        return "{\"version\":1,\"serialNumber\":" + serial++
                + ",\"service\":" + JsonString.of(ServiceTitles.of(invocation.getService()))
                + ",\"serviceType\":" + invocation.getGroup()
                + ",\"success\":" + !invocation.hasException()
                + ",\"supplied\":" + array(invocation.getSuppliedArgumentsList())
                + ",\"returned\":" + array(invocation.getReturnedArgumentsList())
                + ",\"exception\":" + JsonString.of(invocation.getException()) + "}\n";
    }

    private static String array(List<String> texts) {
        return texts.stream().map(JsonString::of).collect(Collectors.joining(",", "[", "]"));
    }
}
