package org.ordo.net.local;

import org.ordo.net.link.Dialer;
import org.ordo.net.link.Hub;
import org.ordo.net.link.MeshContract;

class LocalMeshTest extends MeshContract {
    @Override
    protected Dialer serve(Hub hub) {
        return new LocalDialer(hub);
    }
}
