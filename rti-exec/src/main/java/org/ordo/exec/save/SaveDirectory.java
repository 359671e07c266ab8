package org.ordo.exec.save;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps each save as one file in a folder. */
public final class SaveDirectory implements SaveStore {
    private static final Logger LOG = LoggerFactory.getLogger(SaveDirectory.class);
    /** Long enough for any write of another federation or executive that shares the folder. */
    private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

    private static final int READABLE_CHARS = 40;
    private static final int DIGEST_BYTES = 12;

    private final Supplier<Path> folder;

    public SaveDirectory(Path folder) {
        this(() -> folder);
    }

    public SaveDirectory(Supplier<Path> folder) {
        this.folder = folder;
    }

    @Override
    public void write(String federation, String label, byte[] content) throws IOException {
        write(federation, label, content, () -> true);
    }

    @Override
    public void write(String federation, String label, byte[] content, BooleanSupplier wanted) throws IOException {
        Path file = fileOf(federation, label);
        Path directory = Files.createDirectories(folder.get());
        Path partial = Files.createTempFile(directory, "partial-", ".tmp");
        try {
            removeLeftovers(
                    directory, Files.getLastModifiedTime(partial).toInstant().minus(ABANDONED_AFTER));
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                ByteBuffer bytes = ByteBuffer.wrap(content);
                while (bytes.hasRemaining()) {
                    channel.write(bytes);
                }
                channel.force(true);
            }
            if (wanted.getAsBoolean()) {
                Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
                force(directory);
            }
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    @Override
    public byte[] read(String federation, String label) throws IOException {
        try {
            return Files.readAllBytes(fileOf(federation, label));
        } catch (NoSuchFileException e) {
            throw new IOException("there is no such save in " + folder.get().toAbsolutePath(), e);
        }
    }

    /** An executive that is killed during a save leaves its partial file behind. */
    private static void removeLeftovers(Path directory, Instant before) {
        try (DirectoryStream<Path> partials = Files.newDirectoryStream(directory, "partial-[0-9]*.tmp")) {
            for (Path partial : partials) {
                if (Files.getLastModifiedTime(partial).toInstant().isBefore(before)) {
                    Files.delete(partial);
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            LOG.debug("A partial save in {} stays", directory, e);
        }
    }

    /** Makes the renaming outlast a power cut, where the system lets a folder be opened. */
    private static void force(Path directory) {
        try (FileChannel channel = FileChannel.open(directory)) {
            channel.force(true);
        } catch (IOException e) {
            LOG.debug("The folder {} cannot be forced to the disk", directory, e);
        }
    }

    /** Names are text, never paths: the digest tells saves apart, and the rest only helps a reader. */
    private Path fileOf(String federation, String label) {
        try {
            byte[] names = (federation.length() + ":" + federation + label).getBytes(StandardCharsets.UTF_8);
            String digest = HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(names), 0, DIGEST_BYTES);
            return folder.get().resolve(readable(federation) + "-" + readable(label) + "-" + digest + ".ordosave");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    private static String readable(String text) {
        return text.substring(0, Math.min(text.length(), READABLE_CHARS)).replaceAll("[^A-Za-z0-9]", "_");
    }
}
