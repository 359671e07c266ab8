package org.ordo.exec;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.ordo.exec.state.FederationModel;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.ServiceGroup;
import org.ordo.net.guard.Limit;
import org.ordo.net.guard.Limits;
import org.ordo.net.link.Lane;
import org.ordo.net.wire.CreateFederation;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.FederationInfo;
import org.ordo.net.wire.FederationList;
import org.ordo.net.wire.Quoted;
import org.ordo.net.wire.Reply;
import org.ordo.time.TimeDomain;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The federation executions by name. It is the only state that lanes share. */
final class Directory {
    private static final Logger LOG = LoggerFactory.getLogger(Directory.class);

    private final ExecutiveOptions options;
    private final Limits limits;
    /** Bounds the memory of a crowd that all create one federation, of whom the later ones then read nothing. */
    private final Semaphore readers = new Semaphore(4);

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    private static final class Entry {
        final Federation federation;
        final FederationInfo info;
        /** The federates that are joined, or on their way to the federation's lane. */
        int members;

        Entry(Federation federation, FederationInfo info) {
            this.federation = federation;
            this.info = info;
        }
    }

    Directory(ExecutiveOptions options) {
        this.options = options;
        limits = options.guards().limits();
    }

    /** Reads modules, so no lane may call it. */
    Reply create(CreateFederation request, Supplier<Lane> lanes) {
        requireRoomFor(request.getFederation());
        readers.acquireUninterruptibly();
        try {
            return read(request, lanes);
        } finally {
            readers.release();
        }
    }

    private Reply read(CreateFederation request, Supplier<Lane> lanes) {
        String name = request.getFederation();
        // Most federates try to create, so find out before reading their modules.
        requireRoomFor(name);
        TimeDomain domain = timeDomain(request.getTimeType());
        FederationModel models = FederationModel.create(
                request.hasMim() ? request.getMim() : null, request.getModulesList(), request.getStandard(), limits);
        FederationInfo info = FederationInfo.newBuilder()
                .setName(name)
                .setTimeType(domain.name())
                .build();
        synchronized (this) {
            requireRoomFor(name);
            entries.put(
                    name,
                    new Entry(
                            new Federation(
                                    new FederationState(name, domain, models),
                                    options.guards().secure(request.getTopology()),
                                    lanes.get(),
                                    options,
                                    () -> leave(name),
                                    failed -> remove(name, failed)),
                            info));
        }
        LOG.info("Federation {} created", Quoted.of(name));
        return Reply.newBuilder()
                .addAllWarnings(models.model(request.getStandard()).warnings())
                .build();
    }

    synchronized void destroy(String name) {
        Entry entry = existing(name);
        if (entry.members > 0) {
            throw Fault.FEDERATES_CURRENTLY_JOINED.because(
                    "Federation \"" + name + "\" still has " + entry.members + " joined federate(s).");
        }
        entries.remove(name);
        entry.federation.lane().close();
        LOG.info("Federation {} destroyed", Quoted.of(name));
    }

    synchronized FederationList list() {
        return FederationList.newBuilder()
                .addAllFederations(
                        entries.values().stream().map(entry -> entry.info).toList())
                .build();
    }

    /** Answers without members if there is no such federation. */
    synchronized Reply listMembers(String name) {
        Entry entry = entries.get(name);
        return entry == null
                ? ServiceGroup.DONE
                : Reply.newBuilder().setMembers(entry.federation.roster()).build();
    }

    /** Finds a federation for one that wants to join, and keeps it from being destroyed until that one has left. */
    synchronized Federation enter(String name) {
        Entry entry = existing(name);
        entry.members++;
        return entry.federation;
    }

    synchronized Federation find(String name) {
        return existing(name).federation;
    }

    private synchronized void leave(String name) {
        existing(name).members--;
    }

    private synchronized void remove(String name, Federation failed) {
        entries.computeIfPresent(name, (same, entry) -> entry.federation.equals(failed) ? null : entry);
    }

    private TimeDomain timeDomain(String name) {
        try {
            return TimeDomain.find(name, options.timeFactories())
                    .orElseThrow(() ->
                            Fault.COULD_NOT_CREATE_LOGICAL_TIME_FACTORY.because("The executive knows no time type \""
                                    + name + "\". Use HLAfloat64Time or HLAinteger64Time, or give it the factory with"
                                    + " \"ordo exec --classpath\"."));
        } catch (IllegalArgumentException e) {
            throw Fault.COULD_NOT_CREATE_LOGICAL_TIME_FACTORY.because("In the executive, " + e.getMessage());
        }
    }

    private synchronized void requireRoomFor(String name) {
        if (entries.containsKey(name)) {
            throw Fault.FEDERATION_EXECUTION_ALREADY_EXISTS.because("Federation \"" + name + "\" exists already.");
        }
        limits.require(Limit.MAX_FEDERATIONS, entries.size() + 1L, "There would be");
    }

    private Entry existing(String name) {
        Entry entry = entries.get(name);
        if (entry == null) {
            throw Fault.FEDERATION_EXECUTION_DOES_NOT_EXIST.because("There is no federation \"" + name + "\".");
        }
        return entry;
    }
}
