package org.ordo.exec;

import java.util.function.Supplier;
import org.ordo.net.link.Hub;
import org.ordo.net.link.Lane;
import org.ordo.net.link.Peer;
import org.ordo.net.link.Receiver;

/** Hosts federation executions for the federates that a transport brings to it. */
public final class Executive implements Hub {
    private final Directory directory;

    public Executive(ExecutiveOptions options) {
        directory = new Directory(options);
    }

    @Override
    public Receiver accept(Peer peer, Supplier<Lane> lanes) {
        return new Session(directory, peer, lanes);
    }
}
