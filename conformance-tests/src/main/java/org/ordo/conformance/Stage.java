package org.ordo.conformance;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static hla.rti1516e.CallbackModel.HLA_IMMEDIATE;
import static org.ordo.conformance.Checks.bytes;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.ResignAction;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.io.Closeable;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ordo.conformance.bridge.Mirror;
import org.ordo.conformance.bridge.Types;

/** The world of one scenario: its federation, its federates and its files, all cleared away at the end. */
public final class Stage implements AutoCloseable {
    final Trace trace;
    final Mirror mirror;

    private final Host host;
    private final int firstModel;
    private final int firstApi;
    private final String federation = "kit-" + UUID.randomUUID();
    private final List<String> federations = new ArrayList<>(List.of(federation));
    private final List<Federate> federates = new CopyOnWriteArrayList<>();
    private final Deque<Closeable> props = new ArrayDeque<>();
    private final Fence fence = new Fence();
    private final AtomicReference<@Nullable AssertionError> lastingFailure = new AtomicReference<>();
    private volatile Duration patience;
    private boolean created;

    /** Ends a scenario that this host cannot run. */
    static final class Skipped extends RuntimeException {
        private static final long serialVersionUID = 1;

        Skipped(String reason) {
            super(reason);
        }
    }

    Stage(Host host, String scenario, Trace trace) {
        this.host = host;
        this.trace = trace;
        this.mirror = host.rti().mirror;
        this.patience = host.patience();
        this.firstModel = scenario.length() + (host.swapCallbackModels() ? 1 : 0);
        this.firstApi = scenario.length() / 2;
    }

    public String federation() {
        return federation;
    }

    /** The name of a further federation, which the stage will destroy if it comes to exist. */
    public String anotherFederation() {
        String name = federation + "-" + federations.size();
        federations.add(name);
        return name;
    }

    public String settings() {
        return host.settings();
    }

    public EncoderFactory encoders() throws RTIexception {
        return host.rti().encoders();
    }

    public hla.rti1516_2025.encoding.EncoderFactory encoders2025() throws Exception {
        return host.rti().factory2025().getEncoderFactory();
    }

    /** The version of the API of the scenario's first federate, and so of all, unless the host mixes them. */
    public Api api() {
        return host.rti().api(firstApi);
    }

    /** A federate that has not connected. The two callback models take turns. */
    public Federate unconnected(String name) throws RTIexception {
        return unconnected(name, (firstModel + federates.size()) % 2 == 0 ? HLA_EVOKED : HLA_IMMEDIATE);
    }

    public Federate unconnected(String name, CallbackModel model) throws RTIexception {
        Api api = host.rti().api(firstApi + federates.size());
        Federate federate = new Federate(this, name, model, api, host.rti().ambassador(api));
        federates.add(federate);
        return federate;
    }

    public Federate connect(String name) throws RTIexception {
        return connected(unconnected(name));
    }

    public Federate connect(String name, CallbackModel model) throws RTIexception {
        return connected(unconnected(name, model));
    }

    /** A new member of the federation, which is first created from the kit's FOM if need be. */
    public Federate join(String name) throws IOException, RTIexception {
        return joined(connect(name));
    }

    public Federate join(String name, CallbackModel model) throws IOException, RTIexception {
        return joined(connect(name, model));
    }

    /** Creates the federation from the kit's FOM, with the named switches on. */
    public void create(String... switches) throws IOException, RTIexception {
        create(connect("creator"), HLAfloat64TimeFactory.NAME, Fom.kit(switches));
    }

    public void create(Federate creator, String timeName, String... modules) throws IOException, RTIexception {
        creator.rti.createFederationExecution(federation, files(modules), timeName);
        created = true;
    }

    public URL file(String content) throws IOException {
        return file(bytes(content));
    }

    public URL file(byte[] content) throws IOException {
        Path file = Files.createTempFile("module", ".xml");
        props.push(() -> Files.deleteIfExists(file));
        return Files.write(file, content).toUri().toURL();
    }

    /** A module's designator in the 2025 API. */
    public String path(String content) throws IOException {
        return mirror.as(String.class, file(content));
    }

    public URL[] files(String... contents) throws IOException {
        URL[] files = new URL[contents.length];
        for (int i = 0; i < files.length; i++) {
            files[i] = file(contents[i]);
        }
        return files;
    }

    /** A connection that can be cut. Skips the scenario if the host has none. */
    public Host.Cable cable() throws Exception {
        Callable<Host.Cable> cables = host.cables();
        if (cables == null) {
            throw new Skipped("it cuts a connection, so it needs settings of the form host:port");
        }
        Host.Cable cable = cables.call();
        props.push(cable);
        return cable;
    }

    /** Skips the scenario unless connecting without a designator reaches the RTI under test. */
    public void needDefaultSettings() {
        if (!host.defaultsReachRti()) {
            throw new Skipped("the RTI's default settings may lead elsewhere than the given ones");
        }
    }

    /** Returns when all that the members have caused so far has arrived. Not for use during a save or restore. */
    public void fence() throws Exception {
        fence.pass(federates.stream().filter(Federate::isFenced).toList());
    }

    /** Lengthens the waits that follow, for something that the RTI does by the wall clock. */
    public void allow(Duration more) {
        patience = patience.plus(more);
    }

    /** Repeats a step until it neither fails nor is refused: for effects that no callback announces. */
    public void eventually(Checks.Action step) throws Exception {
        long deadline = System.nanoTime() + patience.toNanos();
        while (true) {
            try {
                step.run();
                return;
            } catch (AssertionError | Exception e) {
                rethrowLastingFailure();
                // A refusal may be of either API, and the RTI under test may have only one.
                boolean mayPass = e instanceof AssertionError || Types.isStandard(e.getClass());
                if (!mayPass || System.nanoTime() - deadline > 0) {
                    throw e;
                }
            }
            Federate first = federates.get(0);
            if (!pollAll()) {
                first.idle(first.inbox.arrivals());
            }
        }
    }

    /** Runs the steps at once, each on a thread of its own. */
    public void concurrently(List<Checks.Action> steps) throws Exception {
        ExecutorService threads = Executors.newFixedThreadPool(steps.size());
        CyclicBarrier start = new CyclicBarrier(steps.size());
        List<Callable<Boolean>> tasks = new ArrayList<>();
        for (Checks.Action step : steps) {
            tasks.add(() -> {
                start.await();
                step.run();
                return true;
            });
        }
        try {
            for (Future<Boolean> task : threads.invokeAll(tasks)) {
                task.get();
            }
        } finally {
            threads.shutdownNow();
        }
    }

    void await(Listener waiter, BooleanSupplier done, Supplier<String> complaint) throws Exception {
        long deadline = System.nanoTime() + patience.toNanos();
        while (true) {
            long arrivals = waiter.inbox.arrivals();
            boolean finished = done.getAsBoolean();
            rethrowLastingFailure();
            if (finished) {
                return;
            }
            if (System.nanoTime() - deadline > 0) {
                throw new AssertionError(complaint.get());
            }
            if (!pollAll()) {
                waiter.idle(arrivals);
            }
        }
    }

    /** Fails the scenario even if the failure is met inside a callback, or in a step that is repeated. */
    public void failForGood(AssertionError failure) {
        lastingFailure.compareAndSet(null, failure);
    }

    void rethrowLastingFailure() {
        AssertionError failure = lastingFailure.get();
        if (failure != null) {
            throw failure;
        }
    }

    /** Every federate is evoked, because some RTIs do a federate's share of the work only then. */
    private boolean pollAll() throws RTIexception {
        boolean delivered = false;
        for (Federate federate : federates) {
            delivered |= federate.poll();
        }
        return delivered;
    }

    private Federate connected(Federate federate) throws RTIexception {
        federate.connect(host.settings());
        return federate;
    }

    private Federate joined(Federate federate) throws IOException, RTIexception {
        if (!created) {
            create(federate, HLAfloat64TimeFactory.NAME, Fom.kit());
        }
        federate.join();
        return federate;
    }

    @Override
    public void close() throws IOException {
        String subject = trace.subject();
        try {
            clearRti();
        } finally {
            trace.awaiting(subject);
            for (Closeable prop : props) {
                prop.close();
            }
        }
    }

    /** Goes on past refusals: the scenario may have left any federate in any state, and has had its verdict. */
    private void clearRti() {
        for (Federate federate : federates) {
            Checks.thrownBy(
                    () -> federate.uncounted.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST));
        }
        for (String name : federations) {
            for (Federate federate : federates) {
                if (!(Checks.thrownBy(() -> federate.uncounted.destroyFederationExecution(name))
                        instanceof NotConnected)) {
                    break;
                }
            }
        }
        for (Federate federate : federates) {
            Checks.thrownBy(federate.uncounted::disconnect);
        }
    }
}
