package org.ordo.conformance.run;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;

/** A temporary folder for a child's files, and for a copy of the kit, whose own jar may hold Ordo too. */
final class Workspace implements Closeable {
    private static final String PACKAGE = "org/ordo/conformance";

    private final Path folder = Files.createTempDirectory("ordo-conformance");

    Workspace() throws IOException {
        Files.createDirectories(scratch());
        Path source = Path.of(URI.create(Workspace.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toString()));
        if (Files.isDirectory(source)) {
            copyKit(source);
        } else {
            try (FileSystem jar = FileSystems.newFileSystem(source)) {
                copyKit(jar.getPath("/"));
            }
        }
    }

    Path kit() {
        return folder.resolve("kit");
    }

    Path scratch() {
        return folder.resolve("scratch");
    }

    @Override
    public synchronized void close() throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(path);
                }
            }
        }
    }

    private void copyKit(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root.resolve(PACKAGE))) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                Path copy = kit().resolve(root.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }
}
