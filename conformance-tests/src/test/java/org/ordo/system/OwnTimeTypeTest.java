package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516e.LogicalTimeFactoryFactory;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.CouldNotCreateLogicalTimeFactory;
import hla.rti1516e.exceptions.FederationExecutionDoesNotExist;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLookahead;
import java.math.BigDecimal;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ordo.exec.ExecutiveOptions;
import org.ordo.system.DecimalTimeFactory.Moment;
import org.ordo.system.DecimalTimeFactory.Span;

/** The factory is registered in a folder of its own, so that each side can be given it or not. */
class OwnTimeTypeTest {
    private static final URL REGISTRATION = OwnTimeTypeTest.class.getResource("decimal-time/");
    private static final String JUST_AFTER_NINE = "9.000000000000000000000000000001";

    @AutoClose
    private final URLClassLoader withFactory =
            new URLClassLoader(new URL[] {REGISTRATION}, getClass().getClassLoader());

    @TempDir
    private Path saves;

    @AutoClose
    private Rig rig;

    private Sailor sender;
    private Sailor receiver;

    @ParameterizedTest
    @EnumSource
    void everyAdvanceModeIsExact(Rig.Transport transport) throws Exception {
        start(transport);
        for (String time : List.of("10", JUST_AFTER_NINE, "100", "9", "0.3", "20.5", "30")) {
            sender.signal("", at(time));
        }
        sender.rti.timeAdvanceRequest(at("20.4"));

        receiver.rti.timeAdvanceRequest(at("0.3"));
        assertGranted("0.3", "0.3");
        receiver.rti.nextMessageRequest(at("50"));
        assertGranted("9", "9");
        receiver.rti.nextMessageRequestAvailable(at("50"));
        assertGranted(JUST_AFTER_NINE, JUST_AFTER_NINE);
        assertThat(receiver.rti.queryLITS().time).hasToString("10");
        assertThat(receiver.rti.queryGALT().time).hasToString("20.5");
        receiver.rti.timeAdvanceRequestAvailable(at("20.5"));
        assertGranted("20.5", "10", "20.5");
        receiver.rti.flushQueueRequest(at("50"));
        assertGranted("20.5", "30", "100");
    }

    @Test
    void lookaheadAndRetractionFollowTheFactorysArithmetic() throws Exception {
        start(Rig.Transport.EMBEDDED);
        sender.rti.timeAdvanceRequest(at("0.2"));
        sender.await("timeAdvanceGrant");
        assertThatThrownBy(() -> sender.signal("", at("0.29999999999999999999")))
                .isInstanceOf(InvalidLogicalTime.class);
        sender.signal("", at("0.3"));
        sender.rti.retract(sender.signal("", at("0.4")).handle);
        sender.rti.modifyLookahead(new Span(new BigDecimal("0.01")));
        assertThat(((Span) sender.rti.queryLookahead()).value()).isEqualByComparingTo("0.1");
        assertThatThrownBy(() -> sender.rti.modifyLookahead(new Span(new BigDecimal("-1"))))
                .isInstanceOf(InvalidLookahead.class);
        assertThatThrownBy(() -> sender.rti.timeAdvanceRequest(
                        LogicalTimeFactoryFactory.getLogicalTimeFactory("").makeFinal()))
                .isInstanceOf(InvalidLogicalTime.class)
                .hasMessageContaining(DecimalTimeFactory.NAME);

        // The final time plus a lookahead is more than the type can add.
        sender.rti.timeAdvanceRequest(sender.rti.getTimeFactory().makeFinal());
        receiver.rti.timeAdvanceRequest(at("999999.9"));
        assertGranted("999999.9", "0.3");
        assertThat(sender.await("timeAdvanceGrant").argument(Moment.class).isFinal())
                .isTrue();
    }

    @Test
    void itsTimesAreSavedAndRestored() throws Exception {
        start(Rig.Transport.EMBEDDED);
        sender.signal("", at(JUST_AFTER_NINE));
        sender.rti.requestFederationSave("label");
        sender.save();
        receiver.save();
        sender.await("federationSaved");
        sender.signal("", at("5"));
        sender.rti.requestFederationRestore("label");
        for (Sailor sailor : List.of(sender, receiver)) {
            sailor.await("initiateFederateRestore");
            sailor.rti.federateRestoreComplete();
        }
        sender.await("federationRestored");
        receiver.await("federationRestored");

        sender.rti.timeAdvanceRequest(at("10"));
        receiver.rti.nextMessageRequest(at("10"));
        assertGranted(JUST_AFTER_NINE, JUST_AFTER_NINE);
    }

    @Test
    void anExecutiveWithoutTheFactoryCreatesNothing() throws Exception {
        rig = new Rig(Rig.Transport.TCP);
        RTIambassador rti = rig.connect().rti;

        ContextLoader.with(
                REGISTRATION,
                () -> assertThatThrownBy(() ->
                                rti.createFederationExecution("sea", Models.of("sea.xml"), DecimalTimeFactory.NAME))
                        .isInstanceOf(CouldNotCreateLogicalTimeFactory.class)
                        .hasMessageContainingAll(DecimalTimeFactory.NAME, "ordo exec --classpath"));

        assertThatThrownBy(() -> rti.destroyFederationExecution("sea"))
                .isInstanceOf(FederationExecutionDoesNotExist.class);
    }

    @Test
    void aFederateWithoutTheFactoryDoesNotJoin() throws Exception {
        rig = new Rig(Rig.Transport.TCP, new ExecutiveOptions(saves, withFactory));
        RTIambassador rti = rig.connect().rti;
        rti.createFederationExecution("sea", Models.of("sea.xml"), DecimalTimeFactory.NAME);

        assertThatThrownBy(() -> rti.joinFederationExecution("type", "sea"))
                .isInstanceOf(CouldNotCreateLogicalTimeFactory.class)
                .hasMessageContainingAll(DecimalTimeFactory.NAME, "federate's class path");

        rti.destroyFederationExecution("sea");
    }

    /** Joins a receiver, and a sender whose lookahead is 0.1. */
    private void start(Rig.Transport transport) throws Exception {
        rig = new Rig(transport, new ExecutiveOptions(saves, withFactory));
        rig.connect().rti.createFederationExecution("sea", Models.of("sea.xml"), DecimalTimeFactory.NAME);
        ContextLoader.with(REGISTRATION, () -> {
            sender = rig.join("sender").publish("Signal");
            receiver = rig.join("receiver").constrain().subscribe("Signal");
        });
        sender.rti.enableTimeRegulation(new Span(new BigDecimal("0.1")));
        sender.await("timeRegulationEnabled");
    }

    private static Moment at(String time) {
        return new Moment(new BigDecimal(time));
    }

    private void assertGranted(String granted, String... messages) throws Exception {
        List<String> expected = new ArrayList<>();
        Stream.of(messages).forEach(time -> expected.add("receiveInteraction @" + time));
        expected.add("timeAdvanceGrant @" + granted);
        assertThat(receiver.hearThrough("timeAdvanceGrant")).isEqualTo(expected);
    }
}
