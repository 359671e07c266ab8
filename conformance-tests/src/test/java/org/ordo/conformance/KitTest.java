package org.ordo.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.RtiFactoryFactory;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.ordo.conformance.run.Relay;
import org.ordo.conformance.scenarios.Catalog;
import org.ordo.exec.Executive;
import org.ordo.exec.ExecutiveOptions;
import org.ordo.net.tcp.TcpServer;

/** Runs the kit on Ordo. {@code -Dordo.scenario=TEXT} runs only the scenarios whose names contain the text. */
class KitTest {
    private static final String FILTER = System.getProperty("ordo.scenario", "");

    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final Duration TIME_LIMIT = Duration.ofSeconds(90);

    /** The declared exceptions that no scenario can provoke, as patterns, and why. */
    private static final Map<String, String> UNPROVOKABLE = Map.of(
            "joinFederationExecution\\(.*\\) CouldNotCreateLogicalTimeFactory",
            "the joiner must lack a time factory that the creator has, and here they share a JVM",
            "connect\\(FederateAmbassador,CallbackModel\\) (ConnectionFailed|InvalidLocalSettingsDesignator)",
            "without a designator the JVM's environment decides, and the caller has no say");

    @TempDir
    static Path saves;

    @TestFactory
    Stream<DynamicNode> embedded() throws Exception {
        Runnable saveDirectory = property("ordo.saveDir", saves.toString());
        return kit(new Host(RtiFactoryFactory.getRtiFactory(), "embedded", true, PATIENCE, false, null))
                .onClose(saveDirectory);
    }

    /** Here each federate has the other callback model. */
    @TestFactory
    Stream<DynamicNode> tcp() throws Exception {
        return overTcp("");
    }

    @TestFactory
    Stream<DynamicNode> direct() throws Exception {
        return overTcp(";topology=direct");
    }

    private static Stream<DynamicNode> overTcp(String settings) throws Exception {
        TcpServer server = TcpServer.start(
                new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0),
                new Executive(new ExecutiveOptions(saves, KitTest.class.getClassLoader())));
        Host host = new Host(
                RtiFactoryFactory.getRtiFactory(),
                "127.0.0.1:" + server.address().getPort() + settings,
                true,
                PATIENCE,
                true,
                () -> new Relay(server.address()));
        return kit(host).onClose(server::close);
    }

    private static Stream<DynamicNode> kit(Host host) {
        Runnable defaults = property("ordo.settings", host.settings());
        Coverage coverage = new Coverage();
        Stream<DynamicNode> scenarios = Catalog.all().stream()
                .filter(scenario -> scenario.name().contains(FILTER))
                .map(scenario -> DynamicTest.dynamicTest(
                        scenario.group().id() + ": " + scenario.name(), () -> play(scenario, host, coverage)));
        // Only a host with cables can reach connectionLost.
        boolean whole = FILTER.isEmpty() && host.cables() != null;
        Stream<DynamicNode> audits = !whole
                ? Stream.empty()
                : Stream.of(
                        DynamicTest.dynamicTest(
                                "every method and callback is exercised",
                                () -> assertThat(coverage.missedServices()).isEmpty()),
                        DynamicTest.dynamicTest(
                                "every exception that can be provoked is", () -> auditExceptions(coverage)));
        return Stream.concat(scenarios, audits).onClose(defaults);
    }

    private static void play(Case scenario, Host host, Coverage coverage) {
        Trace trace = new Trace();
        Outcome outcome = Assertions.assertTimeoutPreemptively(
                TIME_LIMIT, () -> scenario.run(host, trace), () -> scenario.name() + " hung in " + trace.latestCall());
        coverage.add(outcome);
        Assumptions.assumeFalse(outcome.status() == Outcome.Status.SKIPPED, outcome.message());
        assertThat(outcome.status())
                .withFailMessage("%s: %s%n%s", scenario.name(), outcome.message(), outcome.details())
                .isEqualTo(Outcome.Status.PASSED);
    }

    private static void auditExceptions(Coverage coverage) {
        List<String> missed = new ArrayList<>(coverage.missedExceptions());
        UNPROVOKABLE.forEach((pattern, reason) -> {
            List<String> excused =
                    missed.stream().filter(refusal -> refusal.matches(pattern)).toList();
            assertThat(excused).as("what the excuse %s still covers", pattern).isNotEmpty();
            System.out.println("Not provoked, because " + reason + ": " + excused);
            missed.removeAll(excused);
        });
        assertThat(missed).as("declared exceptions that no scenario provoked").isEmpty();
    }

    /** Sets a system property until what it returns is run. */
    private static Runnable property(String key, String value) {
        String before = System.setProperty(key, value);
        return before == null ? () -> System.clearProperty(key) : () -> System.setProperty(key, before);
    }
}
