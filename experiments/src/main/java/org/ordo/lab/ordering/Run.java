package org.ordo.lab.ordering;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.ordo.lab.trace.Trace;
import org.ordo.net.virtual.Delay;

/** One federation that plays a script under an order, in topology direct. Its lock guards the script and the trace. */
final class Run implements AutoCloseable {
    private static final int MOST_MESSAGES = 200_000;
    private static final byte[] GREETING = {};
    /** With the steps below, the silence after which the missing deliveries are given up. */
    private static final long PATIENCE_NS = 30_000 * Script.MS;

    private static final int PATIENCE_STEPS = 200;

    private final Script script;
    private final Ordering ordering;
    private final Stage stage;
    private final RandomGenerator random;
    private final List<String> kinds;
    private final List<Script.Role> roles;
    /** How many get each kind from each sender. */
    private final int[][] audiences;

    private final long stepNs;
    private final long patienceNs;
    private final Trace trace;
    private final List<Actor> actors = new ArrayList<>();
    private @Nullable RuntimeException failure;
    /** The links have their delays only while the script plays. */
    private volatile boolean playing;

    private long originNs;
    private long lastActiveNs;
    private int timers;
    private long callbacksToCome;

    /** A call of the RTI. */
    interface Call {
        void run() throws RTIexception;
    }

    private Run(Script script, Ordering ordering, long seed, boolean live) throws IOException {
        this.script = script;
        this.ordering = ordering;
        random = new SplittableRandom(Long.reverse(seed) + 1).split();
        kinds = script.kinds();
        roles = script.roles();
        audiences = new int[roles.size()][kinds.size()];
        for (int subscriber = 0; subscriber < roles.size(); subscriber++) {
            for (String kind : roles.get(subscriber).subscriptions()) {
                for (int sender = 0; sender < roles.size(); sender++) {
                    audiences[sender][kinds.indexOf(kind)] += sender == subscriber ? 0 : 1;
                }
            }
        }
        trace = new Trace(roles.stream().map(Script.Role::name).toList());
        stepNs = script.stepNs();
        patienceNs = PATIENCE_NS + PATIENCE_STEPS * Math.max(stepNs, script.slowestLinkNs());
        stage = live ? new LiveStage(this::delay, seed) : new VirtualStage(this::delay, seed);
    }

    /** Plays in virtual time. */
    static Trace play(Script script, Ordering ordering, long seed) {
        try (Run run = assemble(script, ordering, seed, false)) {
            return run.perform();
        }
    }

    /** Gives a run whose federates have joined and declared. */
    static Run assemble(Script script, Ordering ordering, long seed, boolean live) {
        Run run;
        try {
            run = new Run(script, ordering, seed, live);
        } catch (IOException e) {
            throw new ExperimentException("The executive cannot listen on loopback: " + e.getMessage(), e);
        }
        try {
            run.join();
            return run;
        } catch (RuntimeException e) {
            run.close();
            throw e;
        }
    }

    /** Plays until every message has been delivered. */
    Trace perform() {
        originNs = stage.nowNs();
        playing = true;
        script.begin(this);
        if (ordering.managesTime()) {
            actors.forEach(Actor::advanceAtNextStep);
        }
        playOut();
        return trace;
    }

    @Override
    public void close() {
        playing = false;
        stage.close();
    }

    /** Gives the script's dice, which the links' delays leave alone. */
    RandomGenerator random() {
        return random;
    }

    long nowNs() {
        return stage.nowNs() - originNs;
    }

    long stepNs() {
        return stepNs;
    }

    /** Sets a timer of the script. After the beginning, a federate sets only its own. */
    void at(String federate, long timeNs, Runnable action) {
        timers++;
        stage.schedule(trace.federates().indexOf(federate), Math.max(0, timeNs - nowNs()), () -> onTimer(action));
    }

    /** Sends a message, whose subject means what the script makes of it. */
    void send(String federate, String kind, int subject) {
        int sender = trace.federates().indexOf(federate);
        int kindIndex = kinds.indexOf(kind);
        int id = trace.send(sender, kind, nowNs());
        if (id >= MOST_MESSAGES) {
            throw new ExperimentException("A run has sent over " + MOST_MESSAGES
                    + " messages. Shorten it, or look for replies that cause each other without end.");
        }
        send(
                sender,
                kindIndex,
                ByteBuffer.allocate(2 * Integer.BYTES)
                        .putInt(id)
                        .putInt(subject)
                        .array());
    }

    synchronized void onMessage(int federate, byte[] tag) {
        try {
            if (tag.length != GREETING.length && failure == null) {
                ByteBuffer fields = ByteBuffer.wrap(tag);
                int id = fields.getInt();
                trace.deliver(federate, id, nowNs());
                script.onMessage(
                        this, trace.federates().get(federate), trace.message(id).label(), fields.getInt());
            }
        } catch (RuntimeException e) {
            // The LRC would only log what a callback throws.
            failure = e;
        }
        onAwaitedCallback();
    }

    synchronized void onAwaitedCallback() {
        callbacksToCome--;
        lastActiveNs = stage.nowNs();
    }

    /** Has a federate make a call, unless the run is over by then. */
    void schedule(int federate, long delayNs, Call call) {
        stage.schedule(federate, delayNs, () -> {
            if (!isOver()) {
                call(call);
            }
        });
    }

    private synchronized boolean isOver() {
        if (failure != null) {
            throw failure;
        }
        return timers == 0 && (callbacksToCome <= 0 || stage.nowNs() - lastActiveNs > patienceNs);
    }

    private synchronized void onTimer(Runnable action) {
        action.run();
        timers--;
        lastActiveNs = stage.nowNs();
    }

    private void send(int sender, int kind, byte[] tag) {
        callbacksToCome += audiences[sender][kind];
        call(() -> actors.get(sender).send(kind, tag));
    }

    private void join() {
        for (Script.Role role : roles) {
            Actor actor = new Actor(this, actors.size(), ordering, stage.ambassador(role.name()));
            actors.add(actor);
            call(() -> actor.join(role, kinds));
        }
        // Publishing comes last, so that no subscription has to wait for the publishers.
        actors.forEach(actor -> call(actor::publish));
        if (ordering.managesTime()) {
            callbacksToCome += (long) Actor.TIME_CALLBACKS * actors.size();
            actors.forEach(actor -> call(actor::enableTime));
        }
        // A sender's first message to each receiver waits for a marker through the executive, which hides races.
        for (int kind = 0; !ordering.managesTime() && kind < kinds.size(); kind++) {
            for (int sender = 0; sender < actors.size(); sender++) {
                send(sender, kind, GREETING);
            }
        }
        playOut();
    }

    private void playOut() {
        lastActiveNs = stage.nowNs();
        stage.play(this::isOver);
        if (callbacksToCome != 0) {
            throw new ExperimentException(
                    "Under " + ordering.key() + ", the deliveries were " + Math.abs(callbacksToCome)
                            + (callbacksToCome > 0 ? " fewer" : " more") + " than the subscriptions call for.");
        }
    }

    private Delay delay(String from, String to) {
        return dice -> playing ? script.link(from, to).nextNs(dice) : 0;
    }

    private void call(Call call) {
        try {
            call.run();
        } catch (RTIexception e) {
            throw new ExperimentException("The order " + ordering.key() + " cannot be run: " + e.getMessage(), e);
        }
    }
}
