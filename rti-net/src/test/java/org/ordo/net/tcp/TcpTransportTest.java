package org.ordo.net.tcp;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.junit.jupiter.api.Nested;
import org.ordo.net.link.Dialer;
import org.ordo.net.link.Hub;
import org.ordo.net.link.LaneContract;
import org.ordo.net.link.LinkContract;

class TcpTransportTest {
    private TcpServer server;

    private Dialer listen(Hub hub) throws IOException {
        server = TcpServer.start(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), hub);
        return new TcpDialer("127.0.0.1", server.address().getPort());
    }

    @Nested
    class Links extends LinkContract {
        @Override
        protected Dialer serve(Hub hub) throws IOException {
            return listen(hub);
        }

        @Override
        protected void stopServing() {
            server.close();
        }
    }

    @Nested
    class Lanes extends LaneContract {
        @Override
        protected Dialer serve(Hub hub) throws IOException {
            return listen(hub);
        }

        @Override
        protected void stopServing() {
            server.close();
        }
    }
}
