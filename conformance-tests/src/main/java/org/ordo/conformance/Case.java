package org.ordo.conformance;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.TimeUnit;

/** One scenario of the kit, ready to run. Its name is unique and says what it expects. */
public record Case(Group group, String name, Script script) {

    /** What happens on the stage. */
    public interface Script {
        void play(Stage stage) throws Exception;
    }

    /** Plays the script on a stage of its own, and clears the stage. */
    public Outcome run(Host host, Trace trace) {
        long startNs = System.nanoTime();
        Outcome.Status status = Outcome.Status.PASSED;
        String message = "";
        StringWriter details = new StringWriter();
        try (Stage stage = new Stage(host, name, trace)) {
            script.play(stage);
            stage.rethrowLastingFailure();
        } catch (Stage.Skipped e) {
            status = Outcome.Status.SKIPPED;
            message = String.valueOf(e.getMessage());
        } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
            status = Outcome.Status.FAILED;
            String place = trace.subject().isEmpty() ? "" : "at " + trace.subject() + ": ";
            message = e instanceof AssertionError ? String.valueOf(e.getMessage()) : place + e;
            e.printStackTrace(new PrintWriter(details));
        }
        String service = status == Outcome.Status.FAILED ? trace.subject() : "";
        long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNs);
        return new Outcome(status, message, service, details.toString(), millis, trace.exercised());
    }
}
