package org.ordo.net.tls;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import org.jspecify.annotations.Nullable;

/** Whom a client trusts, and what it shows of itself. */
public final class ClientTls {
    private final SSLContext context;
    private final boolean checksHostName;

    ClientTls(SSLContext context, boolean checksHostName) {
        this.context = context;
        this.checksHostName = checksHostName;
    }

    /**
     * Reads PEM files.
     *
     * @param authorities null for those that the Java runtime trusts
     * @param certificate null to show none
     * @param key null if it is in the certificate's file
     */
    public static ClientTls read(@Nullable Path authorities, @Nullable Path certificate, @Nullable Path key)
            throws IOException {
        Identity identity =
                certificate == null ? null : new Identity(certificate, Objects.requireNonNullElse(key, certificate));
        return new ClientTls(Contexts.of(identity, authorities == null ? null : Pem.certificates(authorities)), true);
    }

    public SSLContext context() {
        return context;
    }

    /** Makes an engine that accepts only a certificate for that host. */
    public SSLEngine newEngine(String host, int port) {
        SSLEngine engine = context.createSSLEngine(host, port);
        engine.setUseClientMode(true);
        SSLParameters parameters = engine.getSSLParameters();
        // Version 1.3 never renegotiates, so reading never has to wait for writing.
        parameters.setProtocols(new String[] {"TLSv1.3"});
        parameters.setEndpointIdentificationAlgorithm(checksHostName ? "HTTPS" : null);
        engine.setSSLParameters(parameters);
        return engine;
    }
}
