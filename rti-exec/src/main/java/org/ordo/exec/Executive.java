package org.ordo.exec;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ordo.exec.inspect.Inspector;
import org.ordo.net.link.Hub;
import org.ordo.net.link.Lane;
import org.ordo.net.link.Peer;
import org.ordo.net.link.Receiver;
import org.ordo.net.wire.FederationInfo;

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

    /** Names the federations, oldest first. */
    public List<String> federations() {
        return directory.list().getFederationsList().stream()
                .map(FederationInfo::getName)
                .toList();
    }

    /** Runs an operator's task on a federation's lane. Throws a refusal if there is no such federation. */
    public void inspect(String federation, Consumer<Inspector> task) {
        directory.find(federation).inspect(task);
    }

    /** Destroys a federation, or throws the refusal that a federate would get. */
    public void destroy(String federation) {
        directory.destroy(federation);
    }
}
