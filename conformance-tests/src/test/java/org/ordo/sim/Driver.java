package org.ordo.sim;

/** Runs one federate's steps in virtual time, with random pauses, so that its callbacks are evoked late. */
final class Driver {
    private final Simulation simulation;
    private final SimFederate federate;
    private boolean active;
    private boolean woken;

    Driver(Simulation simulation, SimFederate federate) {
        this.simulation = simulation;
        this.federate = federate;
    }

    /** Makes the federate take steps until it has nothing to do. */
    void wake() {
        woken = true;
        if (active) {
            return;
        }
        active = true;
        if (simulation.scenario.threads()) {
            simulation.network.start(federate.name, () -> {
                while (active) {
                    simulation.network.sleep(pauseNs());
                    step();
                }
            });
        } else {
            scheduleStep();
        }
    }

    private void scheduleStep() {
        simulation.network.schedule(pauseNs(), () -> {
            step();
            if (active) {
                scheduleStep();
            }
        });
    }

    private void step() {
        woken = false;
        active = federate.step() || woken;
    }

    private long pauseNs() {
        return federate.dice.durationNs(simulation.scenario.pauseNs());
    }
}
