package org.ordo.lab.ordering;

import hla.rti1516e.exceptions.RTIexception;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.ordo.exec.Executive;
import org.ordo.exec.ExecutiveOptions;
import org.ordo.lab.trace.Trace;
import org.ordo.net.link.Dialer;
import org.ordo.net.virtual.Delay;
import org.ordo.net.virtual.VirtualNetwork;

/** One federation that plays a script under an order, in topology direct and in virtual time. */
final class Run {
    private static final int MOST_MESSAGES = 200_000;
    private static final byte[] GREETING = {};

    private final Script script;
    private final Ordering ordering;
    private final VirtualNetwork network;
    private final RandomGenerator random;
    private final List<String> kinds;
    private final long[] subscribers;
    private final Trace trace;
    private final List<Actor> actors = new ArrayList<>();
    private @Nullable RuntimeException failure;
    private boolean begun;
    private long originNs;
    /** The script's timers and the deliveries that are still to come. */
    private long outstanding;

    /** A call of the RTI. */
    interface Call {
        void run() throws RTIexception;
    }

    private Run(Script script, Ordering ordering, long seed, VirtualNetwork network) {
        this.script = script;
        this.ordering = ordering;
        this.network = network;
        random = new SplittableRandom(Long.reverse(seed) + 1).split();
        kinds = script.kinds();
        subscribers = kinds.stream()
                .mapToLong(kind -> script.roles().stream()
                        .filter(role -> role.subscriptions().contains(kind))
                        .count())
                .toArray();
        trace = new Trace(script.roles().stream().map(Script.Role::name).toList());
    }

    /** Plays until every message has been delivered. */
    static Trace play(Script script, Ordering ordering, long seed) {
        try (VirtualNetwork network = new VirtualNetwork(seed, Long.MAX_VALUE / 4)) {
            Run run = new Run(script, ordering, seed, network);
            run.assemble();
            return run.perform();
        } catch (RTIexception | IOException e) {
            throw refused(ordering, e);
        }
    }

    /** Gives the script's dice, which the links' delays leave alone. */
    RandomGenerator random() {
        return random;
    }

    long nowNs() {
        return network.nowNs() - originNs;
    }

    /** Sets a timer of the script. */
    void after(long delayNs, Runnable action) {
        outstanding++;
        network.schedule(delayNs, () -> {
            action.run();
            outstanding--;
        });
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
        outstanding += subscribers[kindIndex]
                - (script.roles().get(sender).subscriptions().contains(kind) ? 1 : 0);
        byte[] tag = ByteBuffer.allocate(2 * Integer.BYTES)
                .putInt(id)
                .putInt(subject)
                .array();
        call(() -> actors.get(sender).send(kindIndex, tag));
    }

    void onMessage(int federate, byte[] tag) {
        if (tag.length == GREETING.length || failure != null) {
            return;
        }
        try {
            ByteBuffer fields = ByteBuffer.wrap(tag);
            int id = fields.getInt();
            trace.deliver(federate, id, nowNs());
            script.onMessage(
                    this,
                    trace.federates().get(federate),
                    trace.messages().get(id).label(),
                    fields.getInt());
            outstanding--;
        } catch (RuntimeException e) {
            // The LRC would only log what a callback throws.
            failure = e;
        }
    }

    boolean isOver() {
        return outstanding == 0;
    }

    void schedule(long delayNs, Call call) {
        network.schedule(delayNs, () -> {
            call(call);
            if (failure != null) {
                throw failure;
            }
        });
    }

    private void assemble() throws RTIexception, IOException {
        // Nobody saves, so the folder is never made.
        Executive executive = new Executive(new ExecutiveOptions(
                Path.of("ordo-saves"), Thread.currentThread().getContextClassLoader()));
        network.meshes().setDelays(this::delay);
        for (String name : trace.federates()) {
            Dialer dialer = network.dialer(executive, delay(name, Script.EXECUTIVE), delay(Script.EXECUTIVE, name));
            actors.add(new Actor(this, actors.size(), script, ordering, dialer));
        }
        actors.forEach(actor -> schedule(0, actor::evoke));
        network.run();
        // A sender's first message to each receiver waits for a marker through the executive, which hides races.
        for (int kind = 0; !ordering.managesTime() && kind < kinds.size(); kind++) {
            for (Actor actor : actors) {
                actor.send(kind, GREETING);
            }
        }
        network.run();
    }

    private Trace perform() {
        originNs = network.nowNs();
        begun = true;
        script.begin(this);
        if (ordering.managesTime()) {
            actors.forEach(actor -> schedule(0, actor::advance));
        }
        network.run();
        if (outstanding != 0) {
            throw new ExperimentException("Under " + ordering.key() + ", the deliveries were " + Math.abs(outstanding)
                    + (outstanding > 0 ? " fewer" : " more") + " than the subscriptions call for.");
        }
        return trace;
    }

    private Delay delay(String from, String to) {
        return dice -> begun ? script.delay(from, to).nextNs(dice) : 0;
    }

    private void call(Call call) {
        try {
            call.run();
        } catch (RTIexception e) {
            throw refused(ordering, e);
        }
    }

    private static ExperimentException refused(Ordering ordering, Exception cause) {
        return new ExperimentException("The order " + ordering.key() + " cannot be run: " + cause.getMessage(), cause);
    }
}
