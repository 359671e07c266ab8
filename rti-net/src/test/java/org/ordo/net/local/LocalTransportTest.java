package org.ordo.net.local;

import org.junit.jupiter.api.Nested;
import org.ordo.net.link.Dialer;
import org.ordo.net.link.Hub;
import org.ordo.net.link.LaneContract;
import org.ordo.net.link.LinkContract;

class LocalTransportTest {
    @Nested
    class Links extends LinkContract {
        @Override
        protected Dialer serve(Hub hub) {
            return new LocalDialer(hub);
        }
    }

    @Nested
    class Lanes extends LaneContract {
        @Override
        protected Dialer serve(Hub hub) {
            return new LocalDialer(hub);
        }
    }
}
