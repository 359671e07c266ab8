package org.ordo.system;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.ordo.exec.Executive;
import org.ordo.exec.ExecutiveOptions;
import org.ordo.exec.flow.FlowLimits;
import org.ordo.exec.save.SaveDirectory;
import org.ordo.net.link.Dialer;
import org.ordo.net.link.Hub;
import org.ordo.net.local.LocalDialer;
import org.ordo.net.resume.Patience;
import org.ordo.net.resume.ResumingDialer;
import org.ordo.net.tcp.TcpDialer;
import org.ordo.net.tcp.TcpServer;

/** An executive of the test's own, and the federates on it. */
final class Rig implements AutoCloseable {
    enum Transport {
        EMBEDDED,
        TCP
    }

    static final String LOOPBACK = "127.0.0.1";
    /** With this, a loss that is noticed at all was told from a cut. */
    static final Patience ENDLESS = new Patience(Long.MAX_VALUE, 0);

    private final TcpServer server;
    private final Dialer dialer;
    private final List<Sailor> sailors = new CopyOnWriteArrayList<>();

    Rig(Transport transport, ExecutiveOptions options) throws IOException {
        this(transport, options, Patience.DEFAULT);
    }

    Rig(Transport transport, ExecutiveOptions options, Patience patience) throws IOException {
        this(transport, new Executive(options.withPatience(patience)));
    }

    Rig(Transport transport, Hub executive) throws IOException {
        server = transport == Transport.TCP ? TcpServer.start(address(LOOPBACK, 0), executive) : null;
        dialer = server == null ? new LocalDialer(executive) : new ResumingDialer(new TcpDialer(LOOPBACK, port()));
    }

    Rig(Transport transport, Path saves) throws IOException {
        this(transport, new ExecutiveOptions(saves, Rig.class.getClassLoader()));
    }

    Rig(Transport transport) throws IOException {
        this(transport, options(FlowLimits.DEFAULT));
    }

    /** Gives the options for a test that saves nothing. */
    static ExecutiveOptions options(FlowLimits limits) {
        return new ExecutiveOptions(new SaveDirectory(Path.of("target", "saves")), Rig.class.getClassLoader(), limits);
    }

    /** Gives each transport with each callback model. */
    static Stream<Arguments> everyWay() {
        return Stream.of(Transport.values())
                .flatMap(transport -> Stream.of(CallbackModel.values()).map(model -> Arguments.of(transport, model)));
    }

    /** Gives the address that a federate tries first. */
    static InetSocketAddress address(String host, int port) throws IOException {
        return new InetSocketAddress(InetAddress.getAllByName(host)[0], port);
    }

    int port() {
        return server.address().getPort();
    }

    String settings() {
        return LOOPBACK + ":" + port();
    }

    Sailor connect(CallbackModel model) throws RTIexception {
        return connect(model, "");
    }

    Sailor connect(CallbackModel model, String furtherSettings) throws RTIexception {
        Sailor sailor = new Sailor(model, dialer).connect(LOOPBACK + ";" + furtherSettings);
        sailors.add(sailor);
        return sailor;
    }

    Sailor connect() throws RTIexception {
        return connect(CallbackModel.HLA_EVOKED);
    }

    Sailor join(String name) throws Exception {
        return connect().join(name, "sea");
    }

    @Override
    public void close() {
        sailors.forEach(sailor -> sailor.tap.cut());
        if (server != null) {
            server.close();
        }
    }
}
