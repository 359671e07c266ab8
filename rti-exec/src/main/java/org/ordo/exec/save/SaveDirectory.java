package org.ordo.exec.save;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Supplier;

/** Keeps each save as one file in a folder. */
public final class SaveDirectory implements SaveStore {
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
        Path file = fileOf(federation, label);
        Path partial = Files.createTempFile(Files.createDirectories(folder.get()), "partial-", ".tmp");
        try {
            try (FileChannel channel = FileChannel.open(partial, StandardOpenOption.WRITE)) {
                ByteBuffer bytes = ByteBuffer.wrap(content);
                while (bytes.hasRemaining()) {
                    channel.write(bytes);
                }
                channel.force(true);
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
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
