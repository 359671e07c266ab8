package org.ordo.net.tls;

import io.netty.handler.ssl.SslHandler;
import java.io.IOException;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import org.jspecify.annotations.Nullable;

/** A server's certificate and key, and the authorities whose certificates it demands of its clients. */
public final class ServerTls {
    private final SSLContext context;
    private final ClientTls ownClient;
    private final boolean demandsCertificates;

    private ServerTls(SSLContext context, ClientTls ownClient, boolean demandsCertificates) {
        this.context = context;
        this.ownClient = ownClient;
        this.demandsCertificates = demandsCertificates;
    }

    /**
     * Reads PEM files.
     *
     * @param clientAuthorities null to ask clients for no certificate
     * @throws IOException with the file and the cause
     */
    public static ServerTls read(Path certificate, Path key, @Nullable Path clientAuthorities) throws IOException {
        Identity identity = new Identity(certificate, key);
        X509Certificate own = identity.certificate();
        try {
            own.checkValidity();
        } catch (CertificateException e) {
            throw new IOException(
                    certificate + " is valid only from " + own.getNotBefore().toInstant() + " to "
                            + own.getNotAfter().toInstant(),
                    e);
        }

        List<X509Certificate> trusted = new ArrayList<>(List.of(own));
        if (clientAuthorities != null) {
            trusted.addAll(Pem.certificates(clientAuthorities));
        }
        return new ServerTls(
                Contexts.of(identity, trusted),
                new ClientTls(Contexts.of(identity, List.of(own)), false),
                clientAuthorities != null);
    }

    public boolean demandsCertificates() {
        return demandsCertificates;
    }

    /** Gives the way for the server's own process to reach it: it trusts that one certificate, and shows it too. */
    public ClientTls ownClient() {
        return ownClient;
    }

    public SSLEngine newEngine() {
        SSLEngine engine = context.createSSLEngine();
        engine.setUseClientMode(false);
        engine.setEnabledProtocols(new String[] {"TLSv1.3", "TLSv1.2"});
        engine.setNeedClientAuth(demandsCertificates);
        return engine;
    }

    public SslHandler newHandler() {
        return new SslHandler(newEngine());
    }
}
