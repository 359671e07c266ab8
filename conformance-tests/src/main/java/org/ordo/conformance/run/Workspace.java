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
import org.ordo.conformance.Api;

/** A temporary folder for a child's files, and for a copy of the kit, whose own jar may hold Ordo too. */
final class Workspace implements Closeable {
    private final Path folder = Files.createTempDirectory("ordo-conformance");

    Workspace(Api tested) throws IOException {
        Files.createDirectories(scratch());
        copyPackage(Api.class, kit());
        copyPackage(
                tested == Api.HLA_2010 ? hla.rti1516_2025.RTIambassador.class : hla.rti1516e.RTIambassador.class,
                otherApi());
    }

    /** The kit's classes name both versions of the API, of which the RTI may have only the one that is tested. */
    Path otherApi() {
        return folder.resolve("api");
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

    static void copyPackage(Class<?> member, Path target) throws IOException {
        Path source = Path.of(URI.create(
                member.getProtectionDomain().getCodeSource().getLocation().toString()));
        String name = member.getPackageName().replace('.', '/');
        if (Files.isDirectory(source)) {
            copyTree(source, name, target);
        } else {
            try (FileSystem jar = FileSystems.newFileSystem(source)) {
                copyTree(jar.getPath("/"), name, target);
            }
        }
    }

    private static void copyTree(Path root, String name, Path target) throws IOException {
        try (Stream<Path> paths = Files.walk(root.resolve(name))) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                Path copy = target.resolve(root.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }
}
