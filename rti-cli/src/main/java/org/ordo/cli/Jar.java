package org.ordo.cli;

import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The jars that the build publishes beside the command's own. */
public enum Jar {
    RTI("rti-bundle/target/ordo-rti.jar"),
    EXPERIMENTS("experiments/target/ordo-experiments.jar");

    private final String fromRoot;

    Jar(String fromRoot) {
        this.fromRoot = fromRoot;
    }

    public Path path() throws JobFailedException {
        Path jar = ownJar().resolveSibling("../../" + fromRoot).normalize();
        if (!Files.isRegularFile(jar)) {
            throw new JobFailedException(jar + " is missing. Start Ordo with its launcher, which builds it.");
        }
        return jar;
    }

    private static Path ownJar() {
        try {
            return Path.of(Jar.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException("The JVM gives no usable location for Ordo's jar", e);
        }
    }
}
