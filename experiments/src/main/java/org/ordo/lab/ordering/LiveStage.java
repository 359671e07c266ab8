package org.ordo.lab.ordering;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.FederateNotExecutionMember;
import hla.rti1516e.exceptions.NotConnected;
import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import org.ordo.lab.Executives;
import org.ordo.lrc.hla2010.OrdoRtiFactory;
import org.ordo.net.emulator.DelayMatrix;
import org.ordo.net.emulator.LinkEmulator;
import org.ordo.net.link.Dialer;
import org.ordo.net.tcp.TcpDialer;
import org.ordo.net.tcp.TcpServer;
import org.ordo.net.virtual.Delay;

/** A stage on loopback sockets under the link emulator, with a thread for each federate. */
final class LiveStage implements Stage {
    /** How soon an idle federate notices that the play is over. */
    private static final long LOOK_NS = 100 * Script.MS;

    private final long originNs = System.nanoTime();
    private final TcpServer server;
    private final Dialer dialer;
    private final List<Seat> seats = new ArrayList<>();

    private record Task(long dueNs, Runnable action) {}

    private record Seat(RTIambassador rti, PriorityQueue<Task> tasks) {}

    LiveStage(BiFunction<String, String, Delay> delays, long seed) throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        server = TcpServer.start(new InetSocketAddress(loopback, 0), Executives.withoutSaves());
        dialer = new LinkEmulator(Delay.fixed(0), DelayMatrix.of(delays), 0, seed)
                .decorate(new TcpDialer(
                        loopback.getHostAddress(), server.address().getPort()));
    }

    @Override
    public RTIambassador ambassador(String federate) {
        Seat seat =
                new Seat(OrdoRtiFactory.ambassador(dialer), new PriorityQueue<>(Comparator.comparingLong(Task::dueNs)));
        seats.add(seat);
        return seat.rti();
    }

    @Override
    public long nowNs() {
        return System.nanoTime() - originNs;
    }

    @Override
    public void schedule(int federate, long delayNs, Runnable task) {
        seats.get(federate).tasks().add(new Task(nowNs() + delayNs, task));
    }

    @Override
    public void play(BooleanSupplier isOver) {
        List<Callable<Seat>> federates = new ArrayList<>();
        seats.forEach(seat -> federates.add(() -> play(seat, isOver)));
        Runs.sideBySide(federates, federates.size());
    }

    private Seat play(Seat seat, BooleanSupplier isOver) throws RTIexception {
        while (!isOver.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
            Task next = seat.tasks().peek();
            long waitNs = next == null ? LOOK_NS : Math.min(LOOK_NS, next.dueNs() - nowNs());
            if (waitNs <= 0) {
                seat.tasks().remove().action().run();
            }
            seat.rti().evokeCallback((double) Math.max(0, waitNs) / 1e9);
        }
        return seat;
    }

    @Override
    public void close() {
        try (server) {
            for (Seat seat : seats) {
                leave(seat.rti());
            }
        } catch (RTIexception e) {
            throw new ExperimentException("A federate could not leave: " + e.getMessage(), e);
        }
    }

    private static void leave(RTIambassador rti) throws RTIexception {
        try {
            rti.resignFederationExecution(ResignAction.NO_ACTION);
        } catch (NotConnected | FederateNotExecutionMember ignored) {
            // The run failed before this one had joined.
        }
        rti.disconnect();
    }
}
