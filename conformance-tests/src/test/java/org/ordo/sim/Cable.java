package org.ordo.sim;

import java.net.ConnectException;
import java.util.ArrayList;
import java.util.List;
import org.ordo.net.link.Dialer;
import org.ordo.net.link.Hub;
import org.ordo.net.link.Link;
import org.ordo.net.link.Receiver;
import org.ordo.net.resume.Patience;
import org.ordo.net.resume.Word;
import org.ordo.net.virtual.Delay;
import org.ordo.net.virtual.VirtualLink;
import org.ordo.net.virtual.VirtualNetwork;

/** The path from one LRC to the executive, with the faults that befall it. */
final class Cable implements Dialer {
    private static final long NEVER = Long.MAX_VALUE;
    /** More could outlast the window. */
    private static final int MOST_CUTS_IN_AN_OUTAGE = 2;

    private final VirtualNetwork network;
    private final Scenario scenario;
    private final Hub executive;
    private final Delay delay;
    private final List<Transit.Outage> outages = new ArrayList<>();
    private final List<VirtualLink> connections = new ArrayList<>();
    private VirtualLink connection;
    private boolean whole;
    private long refusedUntilNs;
    private int cuts;

    Cable(Simulation simulation, Delay delay) {
        network = simulation.network;
        scenario = simulation.scenario;
        executive = simulation.executive;
        this.delay = delay;
    }

    @Override
    public Link dial(Receiver receiver) throws ConnectException {
        if (network.nowNs() < refusedUntilNs) {
            throw new ConnectException("the path is down");
        }
        connection = network.connect(executive, delay, delay, new Receiver() {
            @Override
            public void onFrame(byte[] frame) {
                if (Word.is(frame) && (Word.of(frame) == Word.WELCOME || Word.of(frame) == Word.RESUMED)) {
                    mend();
                }
                receiver.onFrame(frame);
            }

            @Override
            public void onClosed(String cause) {
                receiver.onClosed(cause);
            }
        });
        connections.add(connection);
        return connection;
    }

    List<Transit.Outage> outages() {
        return outages;
    }

    void stall(long durationNs) {
        connection.stall(durationNs);
        // Or it could outlast a standstill, and make a restored run differ.
        network.schedule(durationNs, () -> {});
    }

    /** Breaks the connection, or the attempt to resume it, for less than the window. */
    void cut(Dice dice) {
        boolean welcomed = whole || cuts > 0;
        if (!welcomed || cuts >= MOST_CUTS_IN_AN_OUTAGE || refusedUntilNs == NEVER) {
            return;
        }
        // Only pings find a cut that nobody is told of, and they are no part of a save.
        boolean silent = whole && !scenario.restores() && dice.oneIn(6);
        beginOutage();
        cuts++;
        long mostNs = 3 * scenario.delayNs();
        refusedUntilNs = dice.oneIn(2) ? network.nowNs() + dice.durationNs(2 * mostNs) : 0;
        connection.cut(
                silent || dice.oneIn(3) ? NEVER : dice.durationNs(mostNs), silent ? NEVER : dice.durationNs(mostNs));
        if (silent) {
            keepRunning();
        }
    }

    /** Breaks the path for good: as a kill does, of which both ends hear, or as a host that freezes. */
    void crash(Dice dice) {
        beginOutage();
        refusedUntilNs = NEVER;
        long noticeNs = dice.oneIn(4) && !scenario.restores() ? NEVER : dice.durationNs(10 * scenario.delayNs());
        // The executive may still take an earlier connection for the live one.
        connections.forEach(each -> each.cut(noticeNs, noticeNs));
        keepRunning();
    }

    private void beginOutage() {
        if (whole) {
            outages.add(new Transit.Outage(network.nowNs(), NEVER));
        }
        whole = false;
    }

    private void mend() {
        if (cuts > 0) {
            long startNs = outages.remove(outages.size() - 1).startNs();
            outages.add(new Transit.Outage(startNs, network.nowNs()));
        }
        whole = true;
        cuts = 0;
    }

    /** A run does not wait for the executive's timers, so this keeps it going until they have settled the fault. */
    private void keepRunning() {
        Patience patience = scenario.patience();
        network.schedule(scenario.restores() ? 2 * patience.windowNs() : 2 * patience.silenceNs(), () -> {});
    }
}
