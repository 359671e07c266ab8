package org.ordo.soak;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.ordo.exec.Executive;
import org.ordo.exec.ExecutiveOptions;
import org.ordo.net.resume.Patience;
import org.ordo.net.tcp.TcpServer;

/** The soak's executive, in a process of its own. */
final class Host {
    static final long WINDOW_MS = Patience.DEFAULT.windowNs() / 1_000_000;
    /** Shorter than the default, so that a run has many silences that reach it. */
    static final long SILENCE_MS = 18_000;

    private Host() {}

    public static void main(String[] arguments) throws IOException {
        Executive executive = new Executive(new ExecutiveOptions(Path.of("ordo-saves"), Host.class.getClassLoader())
                .withPatience(new Patience(WINDOW_MS * 1_000_000, SILENCE_MS * 1_000_000)));
        TcpServer server = TcpServer.start(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), executive);
        Parent.listen(order -> {});
        Parent.tell(Parent.READY, server.address().getPort());
    }
}
