package org.ordo.exec;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ordo.exec.flow.FlowLimits;
import org.ordo.exec.inspect.Inspector;
import org.ordo.net.guard.Guards;
import org.ordo.net.link.Hub;
import org.ordo.net.link.Lane;
import org.ordo.net.link.Peer;
import org.ordo.net.link.Receiver;
import org.ordo.net.resume.ResumingHub;
import org.ordo.net.wire.FederationInfo;

/** Hosts federation executions for the federates that a transport brings to it. */
public final class Executive implements Hub {
    private final Directory directory;
    private final Hub links;
    private final Guards guards;

    public Executive(ExecutiveOptions options) {
        directory = new Directory(options);
        guards = options.guards();
        // Flow control keeps a backlog far below this, unless a federate claims to consume what it never acknowledges.
        long mostKeptBytes = Math.max(
                2 * FlowLimits.DEFAULT.fullBytes(), Runtime.getRuntime().maxMemory() / 2);
        links = new ResumingHub(this::newSession, options.patience(), mostKeptBytes);
    }

    @Override
    public Receiver accept(Peer peer, Supplier<Lane> lanes) {
        return links.accept(peer, lanes);
    }

    @Override
    public void stop(String cause) {
        links.stop(cause);
    }

    private Receiver newSession(Peer peer, Supplier<Lane> lanes) {
        return new Session(directory, guards, peer, lanes);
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
