package org.ordo.fedpro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ordo.fedpro.Client.NOTHING;
import static org.ordo.fedpro.Values.bytes;
import static org.ordo.fedpro.Values.get;
import static org.ordo.fedpro.Values.has;
import static org.ordo.fedpro.Values.list;
import static org.ordo.fedpro.Values.time;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.DynamicMessage;
import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.ordo.fedpro.wire.Schema;
import org.ordo.lrc.hla2010.OrdoRtiFactory;

class ServicesTest {
    private Rig rig;

    @BeforeEach
    void start() throws IOException {
        rig = new Rig();
    }

    @AfterEach
    void stop() throws IOException {
        rig.close();
    }

    /** With every field at its default, a call either works or gets one of its service's own exceptions. */
    @Test
    void everyCallReachesItsService() throws IOException {
        Client stranger = new Client(rig, Transport.TCP);
        Client member = rig.join("member");
        int succeeded = 0;
        for (FieldDescriptor call : Schema.CALL_REQUEST.getFields()) {
            String service = call.getName().replaceFirst("Request$", "");
            if (!service.contains("connect")) {
                assertThatThrownBy(() -> stranger.call(service), service).hasMessageStartingWith("NotConnected");
            }
            try {
                if (!service.matches("resign.*|requestFederation.*")) {
                    member.call(service);
                    succeeded++;
                }
            } catch (Client.Refused refusal) {
                assertThat(refusal.getMessage()).as(service).doesNotStartWith("RTIinternalError: The session");
                assertThat(refusal.getMessage()).as(service).doesNotStartWith("FederateNotExecutionMember");
            }
        }
        assertThat(Schema.CALL_REQUEST.getFields()).hasSize(178);
        assertThat(succeeded).isGreaterThan(40);
        assertThat(rig.log()).doesNotContain("ERROR");
    }

    @Test
    void aRemoteFederateTakesOverANativeOnesObject() throws Exception {
        Client remote = rig.join("remote");
        Object ship = remote.call("getObjectClassHandle", "Ship");
        Object berth = remote.call("getAttributeHandle", ship, "Berth");
        remote.call("subscribeObjectClassAttributes", ship, list(berth));
        remote.call("publishObjectClassAttributes", ship, list(berth));

        RTIambassador rti = new OrdoRtiFactory().getRtiAmbassador();
        rti.connect(new NullFederateAmbassador(), CallbackModel.HLA_IMMEDIATE, rig.designator());
        rti.joinFederationExecution("native", "test", Rig.FEDERATION);
        ObjectClassHandle shipClass = rti.getObjectClassHandle("Ship");
        AttributeHandle attribute = rti.getAttributeHandle(shipClass, "Berth");
        AttributeHandleSet attributes = rti.getAttributeHandleSetFactory().create();
        attributes.add(attribute);
        rti.publishObjectClassAttributes(shipClass, attributes);
        ObjectInstanceHandle instance = rti.registerObjectInstance(shipClass);
        AttributeHandleValueMap values = rti.getAttributeHandleValueMapFactory().create(1);
        values.put(attribute, new byte[] {42});
        rti.updateAttributeValues(instance, values, new byte[] {7});
        rti.unconditionalAttributeOwnershipDivestiture(instance, attributes);

        Object discovered = get(remote.await("discoverObjectInstance"), "objectInstance");
        DynamicMessage reflected = remote.await("reflectAttributeValues");
        assertThat(get(reflected, "attributeValues.attributeHandleValue.0.attributeHandle"))
                .isEqualTo(berth);
        assertThat(bytes(reflected, "attributeValues.attributeHandleValue.0.value")
                        .get())
                .isEqualTo((byte) 42);
        assertThat(bytes(reflected, "userSuppliedTag").get()).isEqualTo((byte) 7);
        assertThat(bytes(reflected, "transportationType.data").getInt()).isEqualTo(1);
        assertThat(get(reflected, "producingFederate")).isEqualTo(remote.call("getFederateHandle", "native"));
        assertThat(has(reflected, "optionalSentRegions")).isFalse();
        remote.await("requestAttributeOwnershipAssumption");
        remote.call("attributeOwnershipAcquisitionIfAvailable", discovered, list(berth));
        remote.await("attributeOwnershipAcquisitionNotification");

        // A handle as the native encoding and the MOM have it: counted, and here with more bytes after it.
        byte[] counted = new byte[instance.encodedLength() + 5];
        instance.encode(counted, 0);
        assertThat(remote.call("isAttributeOwnedByFederate", list(counted), berth))
                .isEqualTo(true);
        rti.resignFederationExecution(ResignAction.DELETE_OBJECTS_THEN_DIVEST);
        rti.disconnect();
    }

    @Test
    void timesAndRetractionsAreAsTheClientsNeedThem() throws IOException {
        Client receiver = rig.join("receiver");
        Object galt = receiver.call("queryGALT");
        assertThat(get(galt, "logicalTimeIsValid")).isEqualTo(false);
        assertThat(bytes(galt, "logicalTime.data").remaining()).isEqualTo(8);
        Object bell = receiver.call("getInteractionClassHandle", "Bell");
        receiver.call("publishInteractionClass", bell);
        assertThat(has(
                        (DynamicMessage) receiver.call("sendInteractionWithTime", bell, list(), NOTHING, time(1)),
                        "messageRetractionHandle"))
                .isFalse();
        receiver.call("subscribeInteractionClass", bell);

        Set<Integer> compared = new HashSet<>();
        for (Client sender : List.of(rig.join("a"), rig.join("b"))) {
            sender.call("publishInteractionClass", bell);
            sender.call("enableTimeRegulation", time(1));
            sender.await("timeRegulationEnabled");
            for (int i = 0; i < 3; i++) {
                Object handle = get(
                        sender.call("sendInteractionWithTime", bell, list(), NOTHING, time(5.5)),
                        "messageRetractionHandle");
                DynamicMessage received = receiver.await("receiveInteractionWithTime");
                assertThat(bytes(received, "time.data").getDouble()).isEqualTo(5.5);
                assertThat(get(received, "sentOrderType")).hasToString("TIMESTAMP");
                assertThat(get(received, "optionalRetraction")).isEqualTo(handle);
                sender.call("retract", handle);
                assertThat(get(receiver.await("requestRetraction"), "retraction"))
                        .isEqualTo(handle);
                compared.add(bytes(handle, "data").getInt(4));
            }
        }
        assertThat(compared).hasSize(6);
    }

    @Test
    void aJoinNamesTheTimeType() throws IOException {
        Client client = rig.connect(Transport.TCP, "");
        client.call("createFederationExecutionWithTime", "whole", Rig.zipped(Rig.fom()), "HLAinteger64Time");
        assertThat(get(client.call("joinFederationExecution", "test", "whole"), "logicalTimeImplementationName"))
                .isEqualTo("HLAinteger64Time");
        client.call("timeAdvanceRequest", list(ByteBuffer.allocate(8).putLong(7).array()));
        assertThat(bytes(client.await("timeAdvanceGrant"), "time.data").getLong())
                .isEqualTo(7);
    }

    @Test
    void conveyedRegionsTravelAsUnsignedRanges() throws IOException {
        Client sender = rig.join("sender");
        Client receiver = rig.join("receiver");
        Object hail = sender.call("getInteractionClassHandle", "Hail");
        Object quay = sender.call("getDimensionHandle", "Quay");
        int upper = (int) 4_000_000_000L;
        assertThat(sender.call("getDimensionUpperBound", quay)).isEqualTo(upper);
        sender.call("publishInteractionClass", hail);
        receiver.call("setConveyRegionDesignatorSetsSwitch", true);
        receiver.call("subscribeInteractionClassWithRegions", hail, false, list(region(receiver, quay, 0, 9)));
        sender.call("sendInteractionWithRegions", hail, list(), list(region(sender, quay, 5, upper)));

        Object range = get(receiver.await("receiveInteraction"), "optionalSentRegions.conveyedRegions.0");
        assertThat(get(range, "dimensionAndRange.0.dimensionHandle")).isEqualTo(quay);
        assertThat(get(range, "dimensionAndRange.0.rangeBounds.lower")).isEqualTo(5);
        assertThat(get(range, "dimensionAndRange.0.rangeBounds.upper")).isEqualTo(upper);
    }

    @Test
    void anEvolvedClientIsToldTheNearestTransportationThatItKnows() throws IOException {
        Client sender = rig.join("sender", Transport.TCP, "categories=Ship:ero\nHail:causal\nero.depth=2");
        Client modern = rig.join("modern");
        Client evolved = rig.join("evolved", Transport.TCP, Rig.EVOLVED);
        Object hail = sender.call("getInteractionClassHandle", "Hail");
        Object bell = sender.call("getInteractionClassHandle", "Bell");
        Object causal = sender.call("getTransportationTypeHandle", "OrdoCausal");
        Object priority = sender.call("getTransportationTypeHandle", "OrdoPriority");
        for (Object interaction : List.of(hail, bell)) {
            sender.call("publishInteractionClass", interaction);
            modern.call("subscribeInteractionClass", interaction);
            evolved.call("subscribeInteractionClass", interaction);
        }
        sender.call("sendInteraction", hail);
        assertThat(transportation(modern)).isEqualTo(causal);
        assertThat(transportation(evolved)).isEqualTo(sender.call("getTransportationTypeHandle", "HLAreliable"));

        sender.call("requestInteractionTransportationTypeChange", bell, priority);
        sender.await("confirmInteractionTransportationTypeChange");
        sender.call("sendInteraction", bell);
        assertThat(transportation(modern)).isEqualTo(priority);
        assertThat(bytes(transportation(evolved), "data").getInt()).isEqualTo(2);

        evolved.call("getTransportationTypeHandle", "OrdoCausal");
        sender.call("sendInteraction", hail);
        assertThat(transportation(evolved)).isEqualTo(causal);
    }

    @Test
    void aClientThatTakesOnlyTheStandardTransportationsCanSaySo() throws IOException {
        Client sender = rig.join("sender", Transport.TCP, "categories=*:causal");
        Client saying = rig.join("saying", Transport.TCP, "transportations=standard");
        Object hail = sender.call("getInteractionClassHandle", "Hail");
        sender.call("publishInteractionClass", hail);
        saying.call("subscribeInteractionClass", hail);
        sender.call("sendInteraction", hail);
        assertThat(bytes(transportation(saying), "data").getInt()).isEqualTo(1);
    }

    @Test
    void settingsThatMakeNoSenseAreReportedAsEachStandardCan() throws IOException {
        Object result = new Client(rig, Transport.TCP).call("connectWithConfiguration", list("", "", "ero.depth=x"));
        assertThat(get(result, "additionalSettingsResultCode")).hasToString("SETTINGS_FAILED_TO_PARSE");
        assertThatThrownBy(() -> rig.connect(Transport.TCP, Rig.EVOLVED + "ero.depth=x"))
                .hasMessageStartingWith("ConnectionFailed")
                .hasMessageContaining("ero.depth");
    }

    @Test
    void eachClientSeesTheCallbacksAndTheMomOfItsOwnStandard() throws IOException {
        Client modern = rig.join("modern");
        Client evolved = rig.join("evolved", Transport.TCP, Rig.EVOLVED);
        modern.call("flushQueueRequest", time(3));
        evolved.call("flushQueueRequest", time(3));
        assertThat(bytes(modern.await("flushQueueGrant"), "time.data").getDouble())
                .isEqualTo(3);
        assertThat(bytes(evolved.await("timeAdvanceGrant"), "time.data").getDouble())
                .isEqualTo(3);
        assertThatThrownBy(() -> evolved.call("getTransportationTypeName", list(new byte[4])))
                .hasMessageStartingWith("InvalidTransportationType:");
    }

    private static Object transportation(Client receiver) throws IOException {
        return get(receiver.await("receiveInteraction"), "transportationType");
    }

    private static Object region(Client owner, Object dimension, int lower, int upper) throws IOException {
        Object region = owner.call("createRegion", list(dimension));
        owner.call("setRangeBounds", region, dimension, list(lower, upper));
        owner.call("commitRegionModifications", list(region));
        return region;
    }
}
