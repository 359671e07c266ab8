package org.ordo.sim;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.exceptions.RestoreInProgress;
import hla.rti1516e.exceptions.SaveInProgress;
import java.util.ArrayList;
import java.util.List;
import org.ordo.lrc.hla2010.OrdoRtiFactory;
import org.ordo.net.link.Dialer;
import org.ordo.net.link.Receiver;
import org.ordo.net.resume.ResumingDialer;
import org.ordo.net.virtual.Delay;
import org.ordo.sim.Event.Divested;
import org.ordo.sim.Event.Finished;
import org.ordo.sim.Event.Joined;
import org.ordo.sim.Event.Left;

/** A federate that makes random, legal calls of the standard API, and records them with its callbacks. */
final class SimFederate {
    /** Where it stands in a save or a restore. After either it stands still until the simulation resumes it. */
    enum Stage {
        RUNNING,
        TO_SAVE,
        TO_RESTORE,
        WAITING,
        SAVED,
        RESTORED
    }

    /** One or more calls of the RTI. */
    interface Call {
        void run() throws RTIexception;
    }

    final String name;
    final Simulation simulation;
    RTIambassador rti;
    Books books = new Books();
    Dice dice;

    private final TimeHabits time;
    private final Declarations declarations = new Declarations(this);
    private final Traffic traffic = new Traffic(this, declarations);
    private final Transfers transfers = new Transfers(this);
    private final Driver driver;
    private final Dice linkDice;
    private Stage stage = Stage.RUNNING;
    private long steadyDelayNs;
    private final List<Cable> cables = new ArrayList<>();
    private Cable cable;
    private boolean crashed;
    private boolean toldOfLoss;
    private boolean mayJoin;
    /** What the simulation wants done in the next step. */
    private Call errand;

    private Throwable failure;
    private long callStartNs = -1;
    private List<? extends Event> callEffects = List.of();

    SimFederate(String name, Simulation simulation, Dice dice) {
        this.name = name;
        this.simulation = simulation;
        time = new TimeHabits(this, dice);
        driver = new Driver(simulation, this);
        this.dice = dice.split();
        linkDice = dice.split();
    }

    Vocabulary words() {
        return simulation.words;
    }

    Stage stage() {
        return stage;
    }

    boolean isMember() {
        return books.joined && !books.left;
    }

    boolean isSettingUp() {
        return isMember() && (!books.prepared || time.isSettingUp());
    }

    void arrive() {
        mayJoin = true;
        driver.wake();
    }

    /** Goes on from a standstill. What follows depends on nothing but the dice and the state of the federation. */
    void resume(Dice fresh) {
        dice = fresh;
        // Reports of flow control are no part of a save, so they must not shift the delays of other frames.
        steadyDelayNs = simulation.scenario.restores() ? dice.durationNs(simulation.scenario.delayNs()) : 0;
        stage = Stage.RUNNING;
        driver.wake();
    }

    void requestRestore() {
        errand = () -> rti.requestFederationRestore(Simulation.LABEL);
        driver.wake();
    }

    /** Takes the place of its saved self, with a new ambassador on the simulation's present executive. */
    void rejoin() {
        stage = Stage.WAITING;
        errand = () -> {
            connect();
            rti.joinFederationExecution(name, "simulated", Simulation.FEDERATION);
        };
        driver.wake();
    }

    /** Takes one step, and tells whether it has more to do without further news. */
    boolean step() {
        if (books.left || !mayJoin || stage == Stage.SAVED || stage == Stage.RESTORED) {
            return false;
        }
        boolean more = true;
        try {
            courtFaults();
            more = books.joined ? work() : join();
        } catch (SaveInProgress | RestoreInProgress overtaken) {
            // The callback that says so is on its way. A federate that has not joined is resumed afterwards.
            more = books.joined || simulation.admitsNewcomers();
        } catch (RTIexception e) {
            fail(e);
        }
        if (failure != null) {
            throw new AssertionError(name + " failed: " + failure, failure);
        }
        return more;
    }

    /** Asks, once all is quiet, who owns what it knows. */
    void survey() {
        errand = this::queryOwners;
        driver.wake();
    }

    private void queryOwners() throws RTIexception {
        for (String object : books.known) {
            rti.queryAttributeOwnership(
                    words().objects.get(object), words().attributes.get(dice.pick(Topic.ATTRIBUTES)));
        }
    }

    List<Transit.Outage> outages() {
        return cables.stream().flatMap(each -> each.outages().stream()).toList();
    }

    /** The LRC behind a path that broke for good has to give up, or its calls would hang. */
    void requireToldOfLoss() {
        if (crashed && !toldOfLoss) {
            throw new AssertionError(name + " was cut off, and its LRC never found out");
        }
    }

    void enter(Stage next) {
        stage = next;
    }

    /** Notes a failure for the end of the step, since the LRC would swallow one that a callback threw. */
    void fail(Throwable thrown) {
        if (failure == null && !books.left) {
            failure = thrown;
        }
    }

    void hear(Event event) {
        record(simulation.network.nowNs(), event);
    }

    void call(Event effect, Call call) throws RTIexception {
        call(List.of(effect), call);
    }

    /** Makes a call, and records its effects if it returns. They may be added to the list during the call. */
    void call(List<? extends Event> effects, Call call) throws RTIexception {
        long startNs = simulation.network.nowNs();
        callStartNs = startNs;
        callEffects = effects;
        try {
            call.run();
            effects.forEach(effect -> record(startNs, effect));
        } finally {
            callStartNs = -1;
            callEffects = List.of();
        }
    }

    /** Now and then answers an interaction from within its callback. */
    void perhapsReply() {
        try {
            if (!books.finished && dice.oneIn(8)) {
                traffic.interact();
            }
        } catch (RTIexception e) {
            fail(e);
        }
    }

    private boolean join() throws RTIexception {
        if (!simulation.admitsNewcomers()) {
            return false;
        }
        // An earlier attempt may have gone to an executive that a restore has since replaced.
        connect();
        call(
                new Joined(),
                () -> simulation.admit(this, rti.joinFederationExecution(name, "simulated", Simulation.FEDERATION)));
        return true;
    }

    private boolean work() throws RTIexception {
        boolean more = evoke();
        if (errand != null) {
            Call due = errand;
            errand = null;
            due.run();
            return true;
        }
        if (stage != Stage.RUNNING) {
            answerCheckpoint();
            return more;
        }
        if (!books.prepared) {
            declarations.prepare();
        } else if (!books.duties.isEmpty() && (books.finished || dice.oneIn(2))) {
            transfers.answer();
        } else if (books.finished || (books.clock.isWaiting() && !dice.oneIn(3))) {
            return more || !books.duties.isEmpty();
        } else if (books.clock.requests > 0 || !simulation.isSettingUp() || dice.oneIn(25)) {
            act();
        } else if (time.isSettingUp() && !books.clock.isWaiting()) {
            // Most wait for each other at the start, or their short runs would hardly hold each other back.
            time.proceed();
        }
        return true;
    }

    /** Evokes a few callbacks, and tells whether more are pending. It stops at the end of a save or a restore. */
    private boolean evoke() throws RTIexception {
        boolean more = true;
        for (int left = dice.oneOf(0, 1, 2, 8, 64);
                more && left > 0 && stage != Stage.SAVED && stage != Stage.RESTORED;
                left--) {
            more = rti.evokeCallback(0);
        }
        return more;
    }

    private void answerCheckpoint() throws RTIexception {
        if (stage == Stage.TO_SAVE) {
            rti.federateSaveBegun();
            stage = Stage.WAITING;
            rti.federateSaveComplete();
        } else if (stage == Stage.TO_RESTORE) {
            stage = Stage.WAITING;
            rti.federateRestoreComplete();
        }
    }

    /** Sets faults off, which strike during this step or soon after it. */
    private void courtFaults() {
        Scenario scenario = simulation.scenario;
        if (scenario.stallNs() > 0 && cable != null && dice.oneIn(60)) {
            cable.stall(dice.durationNs(scenario.stallNs()));
        }
        if (scenario.cuts() && dice.oneIn(30)) {
            Dice cutDice = dice.split();
            simulation.network.schedule(dice.durationNs(6 * scenario.delayNs()), () -> cut(cutDice));
        }
        if (simulation.allowsDepartures() && dice.oneIn(200)) {
            simulation.network.schedule(dice.durationNs(4 * scenario.delayNs()), this::crash);
        }
    }

    private void cut(Dice cutDice) {
        if (cable != null && !books.left) {
            cable.cut(cutDice);
            if (cutDice.oneIn(4)) {
                simulation.network.schedule(cutDice.durationNs(6 * simulation.scenario.delayNs()), () -> cut(cutDice));
            }
        }
    }

    private void act() throws RTIexception {
        Scenario scenario = simulation.scenario;
        int choice = dice.below(100);
        if (simulation.takeTurnToSave()) {
            time.requestSave();
        } else if (choice < 33 && !books.clock.isWaiting()) {
            proceed();
        } else if (choice < 40) {
            time.fiddle();
        } else if (choice < 47) {
            declarations.change();
        } else if (choice < 70 && scenario.ownership()) {
            transfers.begin();
        } else {
            traffic.act(time.retracts());
        }
    }

    private void proceed() throws RTIexception {
        if (!time.isAtItsEnd()) {
            time.proceed();
        } else if (simulation.allowsDepartures() && dice.oneIn(2)) {
            resign();
        } else {
            time.giveUpRoles();
            hear(new Finished());
        }
    }

    private void resign() throws RTIexception {
        boolean deletes = !books.claims.isEmpty() || dice.oneIn(2);
        ResignAction action =
                deletes ? ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST : ResignAction.UNCONDITIONALLY_DIVEST_ATTRIBUTES;
        call(new Left(false, deletes), () -> rti.resignFederationExecution(action));
        rti.disconnect();
    }

    /** Cuts the link at whatever the federate is doing. A call under way may or may not have taken effect. */
    private void crash() {
        // Once it has saved its part, the save may be complete, and a restore would want it back.
        if (!isMember() || !simulation.allowsDepartures() || (stage != Stage.RUNNING && stage != Stage.TO_SAVE)) {
            return;
        }
        long startNs = callStartNs < 0 ? simulation.network.nowNs() : callStartNs;
        if (callEffects.contains(new Left(false, false))) {
            // It may have divested everything before the crash could delete it.
            List.copyOf(books.owned).forEach(slot -> record(startNs, new Divested(slot)));
        }
        callEffects.stream().filter(effect -> !(effect instanceof Left)).forEach(effect -> record(startNs, effect));
        record(startNs, new Left(true, true));
        crashed = true;
        cable.crash(dice);
    }

    private void record(long startNs, Event event) {
        if (!books.left) {
            simulation.record(new Entry(name, startNs, simulation.network.nowNs(), event));
            books.apply(event);
        }
    }

    private void connect() throws RTIexception {
        Delay delay = unused -> steadyDelayNs > 0 ? steadyDelayNs : linkDice.durationNs(simulation.scenario.delayNs());
        cable = new Cable(simulation, delay);
        cables.add(cable);
        Dialer resuming = new ResumingDialer(cable, simulation.network.surroundings());
        rti = OrdoRtiFactory.ambassador(lrc -> resuming.dial(new Receiver() {
            @Override
            public void onFrame(byte[] frame) {
                lrc.onFrame(frame);
                driver.wake();
            }

            @Override
            public void onClosed(String cause) {
                toldOfLoss = true;
                lrc.onClosed(cause);
                driver.wake();
            }
        }));
        rti.connect(new Callbacks(this), CallbackModel.HLA_EVOKED, "embedded");
    }
}
