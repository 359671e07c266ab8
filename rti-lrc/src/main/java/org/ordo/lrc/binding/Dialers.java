package org.ordo.lrc.binding;

import java.util.ServiceLoader;
import org.ordo.lrc.settings.Settings;
import org.ordo.net.link.Dialer;
import org.ordo.net.link.EmbeddedExecutive;
import org.ordo.net.resume.ResumingDialer;
import org.ordo.net.tcp.TcpDialer;
import org.ordo.net.wire.Fault;

/** Finds the way to the executive that the settings name. */
public final class Dialers {
    private Dialers() {}

    public static Dialer of(Settings settings) {
        if (!settings.embedded()) {
            return new ResumingDialer(new TcpDialer(
                    settings.host(), settings.port(), settings.secrets().tls()));
        }
        return ServiceLoader.load(EmbeddedExecutive.class, Dialers.class.getClassLoader())
                .findFirst()
                .orElseThrow(() -> Fault.CONNECTION_FAILED.because(
                        "The embedded executive is not on the class path; see \"ordo classpath\"."));
    }
}
