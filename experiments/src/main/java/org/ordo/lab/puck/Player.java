package org.ordo.lab.puck;

import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.FederationExecutionAlreadyExists;
import hla.rti1516e.exceptions.RTIexception;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.ordo.api.predictive.Path;
import org.ordo.api.predictive.PredictiveOwnership;

/** One federate of a match. It hits the ball as soon as it has both touched it and got its attribute. */
final class Player {
    private static final long NEVER = Long.MAX_VALUE;
    private static final long IDLE_NS = 1000 * Game.MS;
    /** From the last player's arrival to the first serve. */
    private static final long WARM_UP_NS = 3000 * Game.MS;

    private static final long MOST_SKEW_NS = 3_600_000 * Game.MS;

    private final Match match;
    private final int number;
    private final Court court;
    private final RTIambassador rti;
    private final Tactic tactic;
    private final Queue<Flight> unseen = new ArrayDeque<>();
    private @Nullable ObjectInstanceHandle object;
    private @Nullable ObjectInstanceHandle registered;
    private Flight flight = new Flight(0, 0, 0, false);
    private int first;
    private long contactNs = NEVER;
    private long turnAwayNs = NEVER;
    private long serveNs = NEVER;

    private record Declared(ObjectClassHandle ballClass, AttributeHandleSet attributes) {}

    Player(Match match, int number, Court court) {
        this.match = match;
        this.number = number;
        this.court = court;
        rti = court.ambassador(match.game().line(number));
        PredictiveOwnership.Strategy strategy = match.play().strategy;
        long skewNs = new SplittableRandom(match.seed() + number).nextLong(-MOST_SKEW_NS, MOST_SKEW_NS);
        tactic = strategy == null
                ? new PlainTactic(rti, court::nowNs, match.play() == Play.PUSH)
                : new PredictiveTactic(rti, strategy, court, skewNs);
    }

    /** Counts a transfer, unless it comes of the last winner's resigning. */
    void acquired() {
        if (match.score().rounds() < match.rounds()) {
            match.score().transferred();
        }
    }

    void see(ObjectInstanceHandle ball, Flight seen) {
        object = ball;
        unseen.add(seen);
    }

    void play() throws RTIexception, TimeoutException {
        long limitNs = court.nowNs() + match.limitNs();
        Declared declared = join();
        if (number == match.server(0)) {
            while (match.score().readyPlayers() < match.game().players() && court.nowNs() < limitNs) {
                tactic.evoke(IDLE_NS);
            }
            serveNs = court.nowNs() + WARM_UP_NS;
        }
        while (flight.round() < match.rounds()) {
            long nowNs = court.nowNs();
            if (nowNs > limitNs) {
                throw new TimeoutException(match.federation() + " is stuck in round " + (flight.round() + 1));
            }
            long dueNs =
                    Math.min(Math.min(serveNs, turnAwayNs), contactNs > nowNs || tactic.take() ? contactNs : NEVER);
            tactic.evoke(Math.min(IDLE_NS, dueNs - nowNs));
            if (object != null) {
                react(new Ball(object, declared.attributes()));
            }
            if (court.nowNs() >= serveNs) {
                changeBall(declared);
            }
        }
        rti.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
        rti.disconnect();
    }

    private Declared join() throws RTIexception {
        rti.connect(
                tactic.callbacks(this),
                CallbackModel.HLA_EVOKED,
                court.settings(match.game().line(number), match.seed() + number));
        URL[] modules = {Player.class.getResource("puck.xml"), PredictiveOwnership.fomModule()};
        try {
            rti.createFederationExecution(match.federation(), modules);
        } catch (FederationExecutionAlreadyExists e) {
            // Another player was quicker.
        }
        tactic.joined(rti.joinFederationExecution("player" + number, "player", match.federation()));
        ObjectClassHandle ballClass = rti.getObjectClassHandle("Ball");
        AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
        attributes.add(rti.getAttributeHandle(ballClass, "Flight"));
        rti.publishObjectClassAttributes(ballClass, attributes);
        rti.subscribeObjectClassAttributes(ballClass, attributes);
        match.score().ready();
        return new Declared(ballClass, attributes);
    }

    private void react(Ball ball) throws RTIexception {
        while (!unseen.isEmpty()) {
            follow(ball, unseen.remove());
        }
        long nowNs = court.nowNs();
        if (nowNs >= turnAwayNs) {
            stop();
        } else if (nowNs >= contactNs && tactic.take()) {
            hit(ball, nowNs);
        }
    }

    private void changeBall(Declared declared) throws RTIexception {
        serveNs = NEVER;
        if (registered != null) {
            rti.deleteObjectInstance(registered, new byte[0]);
            registered = null;
        }
        if (number == match.server(flight.round())) {
            registered = rti.registerObjectInstance(declared.ballClass());
            object = registered;
            Ball ball = new Ball(registered, declared.attributes());
            tactic.holds(ball);
            serve(ball, flight.round());
        }
    }

    private void serve(Ball ball, int round) throws RTIexception {
        Flight served = new Flight(round, number, court.nowNs(), true);
        send(ball, served);
        follow(ball, served);
    }

    private void follow(Ball ball, Flight next) throws RTIexception {
        flight = next;
        stop();
        if (!flight.moving()) {
            serveNs = flight.round() < match.rounds() ? flight.servedNs() : NEVER;
            return;
        }
        List<Game.Run> runs = match.game().runs(flight, match.seed());
        Game.Run earliest =
                runs.stream().filter(run -> !run.isFeint()).findFirst().orElseThrow();
        first = earliest.player();
        for (Game.Run run : runs) {
            if (run.player() == number) {
                contactNs = contactNs(run);
                turnAwayNs = run.turnsAwayNs();
            }
        }
        tactic.served(ball, contactNs(earliest), contactNs);
    }

    private long contactNs(Game.Run run) {
        return Game.ball(flight)
                .collisionNs(run.path(), Game.REACH_METRES, flight.servedNs())
                .orElseThrow();
    }

    private void hit(Ball ball, long nowNs) throws RTIexception {
        Path path = Game.ball(flight);
        double overshootMetres = path.positionAt(nowNs)[0] - path.positionAt(contactNs)[0];
        match.score().hit(new Score.Hit(number, flight.server(), first, nowNs - contactNs, overshootMetres));
        int round = flight.round() + 1;
        if (match.game().isRally() && round < match.rounds()) {
            serve(ball, round);
            return;
        }
        // The player keeps the ball that it has stopped.
        contactNs = NEVER;
        flight = new Flight(round, number, nowNs + Game.PAUSE_NS, false);
        serveNs = round < match.rounds() ? flight.servedNs() : NEVER;
        send(ball, flight);
    }

    private void stop() {
        contactNs = NEVER;
        turnAwayNs = NEVER;
        tactic.done();
    }

    private void send(Ball ball, Flight value) throws RTIexception {
        AttributeHandleValueMap values = rti.getAttributeHandleValueMapFactory().create(1);
        ball.flight().forEach(attribute -> values.put(attribute, value.encode()));
        rti.updateAttributeValues(ball.object(), values, new byte[0]);
    }
}
