package org.ordo.system.hla4;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import hla.rti1516_2025.CallbackModel;
import hla.rti1516_2025.FederateHandle;
import hla.rti1516_2025.InteractionClassHandle;
import hla.rti1516_2025.MessageRetractionHandle;
import hla.rti1516_2025.NullFederateAmbassador;
import hla.rti1516_2025.OrderType;
import hla.rti1516_2025.ParameterHandleValueMap;
import hla.rti1516_2025.RTIambassador;
import hla.rti1516_2025.RegionHandleSet;
import hla.rti1516_2025.ResignAction;
import hla.rti1516_2025.RtiConfiguration;
import hla.rti1516_2025.RtiFactoryFactory;
import hla.rti1516_2025.TransportationTypeHandle;
import hla.rti1516_2025.exceptions.CouldNotDecode;
import hla.rti1516_2025.exceptions.FederateInternalError;
import hla.rti1516_2025.exceptions.InvalidTransportationTypeHandle;
import hla.rti1516_2025.exceptions.NotConnected;
import hla.rti1516_2025.exceptions.RTIexception;
import hla.rti1516_2025.time.HLAfloat64Time;
import hla.rti1516_2025.time.HLAfloat64TimeFactory;
import hla.rti1516_2025.time.HLAinteger64Interval;
import hla.rti1516_2025.time.HLAinteger64Time;
import hla.rti1516_2025.time.HLAinteger64TimeFactory;
import hla.rti1516_2025.time.LogicalTime;
import hla.rti1516_2025.time.LogicalTimeFactory;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordo.api.Category;
import org.ordo.api.ClockTuning;
import org.ordo.api.RealTime;
import org.ordo.api.hla2025.OrdoAmbassador;
import org.ordo.exec.Executive;
import org.ordo.exec.ExecutiveOptions;
import org.ordo.net.tcp.TcpServer;

/** What a 2025 federate can use beyond the standard's services: Ordo's extensions, and a time type of its own. */
class ExtensionsTest {
    private static final String FOM = "org/ordo/system/sea.xml";

    private final String federation = "extended-" + UUID.randomUUID();
    private final List<RTIambassador> members = new ArrayList<>();
    private final List<String> heard = new CopyOnWriteArrayList<>();

    @AfterEach
    void leave() throws Exception {
        for (RTIambassador member : members) {
            member.resignFederationExecution(ResignAction.CANCEL_THEN_DELETE_THEN_DIVEST);
        }
        if (!members.isEmpty()) {
            members.get(0).destroyFederationExecution(federation);
        }
        for (RTIambassador member : members) {
            member.disconnect();
        }
    }

    @Test
    void everyExtensionIsServedAndThrowsTheExceptionsOfThisApi() throws Exception {
        OrdoAmbassador rti = OrdoAmbassador.of(RtiFactoryFactory.getRtiFactory().getRtiAmbassador());
        List<Method> services = Stream.of(OrdoAmbassador.class.getDeclaredMethods())
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .toList();
        List<String> of2010 = Stream.of(org.ordo.api.OrdoAmbassador.class, RealTime.class, ClockTuning.class)
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                .map(Method::getName)
                .toList();

        assertThat(services)
                .map(Method::getName)
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(of2010.stream(), Stream.of("sendDirectedInteraction"))
                                .toList());
        for (Method service : services) {
            Object[] arguments = Stream.of(service.getParameterTypes())
                    .map(type -> type == double.class ? (Object) 1.0 : null)
                    .toArray();
            assertThatThrownBy(() -> service.invoke(rti, arguments))
                    .as(service.getName())
                    .hasCauseInstanceOf(NotConnected.class);
        }
    }

    @Test
    void aSendChoosesItsCategoryAndCanBeRetracted() throws Exception {
        OrdoAmbassador sender = join("", "");
        OrdoAmbassador receiver = join("", "");
        InteractionClassHandle chat = chat(sender, receiver);
        ParameterHandleValueMap none =
                sender.getParameterHandleValueMapFactory().create(0);

        MessageRetractionHandle event =
                sender.sendInteraction(Category.CAUSAL, chat, none, null, null, time(sender, 3));
        hears("OrdoCausal at 3.0, " + event);
        sender.retractEvent(event);
        hears("retracted " + event);
        assertThatThrownBy(() -> sender.sendInteraction(new Category("psychic"), chat, none, null, null, null))
                .isInstanceOf(InvalidTransportationTypeHandle.class)
                .hasMessageContaining("psychic");
    }

    @Test
    void aSubscriberChoosesItsCategory() throws Exception {
        OrdoAmbassador sender = join("", "");
        OrdoAmbassador receiver = join("", "");
        InteractionClassHandle chat = chat(sender, receiver);
        receiver.chooseCategory(chat, Category.BEST_EFFORT);

        sender.sendInteraction(chat, sender.getParameterHandleValueMapFactory().create(0), null, time(sender, 1));
        hears("HLAbestEffort at 1.0, null");
    }

    @Test
    void theClocksAreReadAndSteeredInThisApisTypes() throws Exception {
        OrdoAmbassador rti = join("tuning.cfmMs=50", "");
        rti.setScaleFactor(4);
        rti.pauseClock();

        assertThat(rti.getScaleFactor()).isEqualTo(4);
        assertThat(rti.queryWallClockTime()).isInstanceOf(HLAfloat64Time.class).isEqualTo(rti.queryWallClockTime());
        assertThat(rti.queryConsistency().generated()).isZero();
    }

    @Test
    void aTimeTypeOfTheFederationsOwnAdvances(@TempDir Path folder) throws Exception {
        Files.writeString(
                Files.createDirectories(folder.resolve("META-INF/services"))
                        .resolve(LogicalTimeFactory.class.getName()),
                Ticks.class.getName());
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (URLClassLoader loader =
                        new URLClassLoader(new URL[] {folder.toUri().toURL()}, before);
                TcpServer server = TcpServer.start(
                        new InetSocketAddress(InetAddress.getLoopbackAddress(), 0),
                        new Executive(new ExecutiveOptions(folder, loader)))) {
            thread.setContextClassLoader(loader);
            OrdoAmbassador rti = join(
                    "embedded=false;crcAddress=127.0.0.1:" + server.address().getPort(), "Ticks");
            assertThat(rti.getTimeFactory()).isInstanceOf(Ticks.class);
            rti.enableTimeRegulation(Ticks.STANDARD.makeInterval(2));
            hears("regulating");
            rti.timeAdvanceRequest(Ticks.STANDARD.makeTime(7));
            hears("granted 7");
            leave();
            members.clear();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private OrdoAmbassador join(String settings, String timeType) throws Exception {
        OrdoAmbassador rti = OrdoAmbassador.of(RtiFactoryFactory.getRtiFactory().getRtiAmbassador());
        rti.connect(
                new Listener(rti),
                CallbackModel.HLA_IMMEDIATE,
                RtiConfiguration.createConfiguration().withAdditionalSettings("embedded;" + settings));
        if (members.isEmpty()) {
            rti.createFederationExecution(federation, FOM, timeType);
        }
        rti.joinFederationExecution("type", federation);
        members.add(rti);
        return rti;
    }

    private static InteractionClassHandle chat(RTIambassador sender, RTIambassador receiver) throws Exception {
        InteractionClassHandle chat = sender.getInteractionClassHandle("Chat");
        receiver.subscribeInteractionClass(chat);
        sender.publishInteractionClass(chat);
        return chat;
    }

    private static HLAfloat64Time time(RTIambassador rti, double value) throws Exception {
        return ((HLAfloat64TimeFactory) rti.getTimeFactory()).makeTime(value);
    }

    private void hears(String callback) {
        await().pollInterval(Duration.ofMillis(5))
                .untilAsserted(() -> assertThat(heard).contains(callback));
    }

    private final class Listener extends NullFederateAmbassador {
        private final RTIambassador rti;

        Listener(RTIambassador rti) {
            this.rti = rti;
        }

        @Override
        public void receiveInteraction(
                InteractionClassHandle kind,
                ParameterHandleValueMap values,
                byte[] tag,
                TransportationTypeHandle transportation,
                FederateHandle producer,
                RegionHandleSet regions,
                LogicalTime<?, ?> time,
                OrderType sent,
                OrderType received,
                MessageRetractionHandle retraction)
                throws FederateInternalError {
            try {
                heard.add(rti.getTransportationTypeName(transportation) + " at " + time + ", " + retraction);
            } catch (RTIexception e) {
                throw new FederateInternalError("The transportation has no name.", e);
            }
        }

        @Override
        public void requestRetraction(MessageRetractionHandle retraction) {
            heard.add("retracted " + retraction);
        }

        @Override
        public void timeRegulationEnabled(LogicalTime<?, ?> time) {
            heard.add("regulating");
        }

        @Override
        public void timeAdvanceGrant(LogicalTime<?, ?> time) {
            heard.add("granted " + time);
        }
    }

    /** Whole numbers under another name, so that the RTI knows them through this factory alone. */
    public static final class Ticks implements LogicalTimeFactory<HLAinteger64Time, HLAinteger64Interval> {
        private static final long serialVersionUID = 1;
        private static final HLAinteger64TimeFactory STANDARD = new org.ordo.lrc.hla2025.time.Integer64TimeFactory();

        @Override
        public String getName() {
            return "Ticks";
        }

        @Override
        public HLAinteger64Time decodeTime(byte[] buffer, int offset) throws CouldNotDecode {
            return STANDARD.decodeTime(buffer, offset);
        }

        @Override
        public HLAinteger64Interval decodeInterval(byte[] buffer, int offset) throws CouldNotDecode {
            return STANDARD.decodeInterval(buffer, offset);
        }

        @Override
        public HLAinteger64Time makeInitial() {
            return STANDARD.makeInitial();
        }

        @Override
        public HLAinteger64Time makeFinal() {
            return STANDARD.makeFinal();
        }

        @Override
        public HLAinteger64Interval makeZero() {
            return STANDARD.makeZero();
        }

        @Override
        public HLAinteger64Interval makeEpsilon() {
            return STANDARD.makeEpsilon();
        }
    }
}
