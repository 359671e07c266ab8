package org.ordo.system;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ordo.exec.Executive;
import org.ordo.exec.flow.FlowLimits;
import org.ordo.net.guard.Authorizer;
import org.ordo.net.guard.Gatekeeper;
import org.ordo.net.guard.Guards;
import org.ordo.net.guard.Limit;
import org.ordo.net.guard.Limits;
import org.ordo.net.tcp.TcpDialer;
import org.ordo.net.tcp.TcpServer;
import org.ordo.net.tls.ServerTls;

/** An executive of the test's own with guards, on loopback, and federates that reach it by their settings alone. */
final class Fort implements AutoCloseable {
    private final TcpServer server;
    private final List<HandLink> hands = new ArrayList<>();

    Fort(Guards guards) throws IOException {
        Executive executive = new Executive(Rig.options(FlowLimits.DEFAULT).withGuards(guards));
        server = TcpServer.start(Rig.address(Rig.LOOPBACK, 0), executive, guards);
    }

    Fort(Authorizer authorizer) throws IOException {
        this(new Guards(Limits.DEFAULT, new Gatekeeper(authorizer), null));
    }

    Fort(ServerTls tls) throws IOException {
        this(new Guards(Limits.DEFAULT, null, tls));
    }

    Fort(Limit limit, int value) throws IOException {
        this(new Guards(limits(limit, value), null, null));
    }

    static Limits limits(Limit limit, int value) {
        return Limits.fromWire(Map.of(limit.key(), value));
    }

    static Path keyFile(String name) {
        return Path.of("../config/test-certificates", name);
    }

    int port() {
        return server.address().getPort();
    }

    String address() {
        return Rig.LOOPBACK + ":" + port();
    }

    Sailor connect(String settings) throws RTIexception {
        return new Sailor(CallbackModel.HLA_EVOKED).connect(address() + ";" + settings);
    }

    Sailor join(String name) throws Exception {
        return connect("").join(name, "sea");
    }

    Socket socket() throws IOException {
        Socket socket = new Socket(server.address().getAddress(), port());
        socket.setSoTimeout(20_000);
        return socket;
    }

    HandLink hand() throws IOException {
        hands.add(new HandLink(new TcpDialer(Rig.LOOPBACK, port())));
        return hands.get(hands.size() - 1);
    }

    @Override
    public void close() {
        hands.forEach(HandLink::close);
        server.close();
    }
}
