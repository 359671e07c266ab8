package org.ordo.net.tls;

import java.io.IOException;
import java.nio.file.Path;

/** The keys in config/test-certificates. */
public final class TestKeys {
    private TestKeys() {}

    public static Path file(String name) {
        return Path.of("../config/test-certificates", name);
    }

    public static ServerTls server() throws IOException {
        return ServerTls.read(file("server.pem"), file("server.key"), null);
    }

    public static ClientTls client() throws IOException {
        return ClientTls.read(file("ca.pem"), null, null);
    }
}
