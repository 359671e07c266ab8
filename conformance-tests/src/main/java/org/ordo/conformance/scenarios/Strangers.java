package org.ordo.conformance.scenarios;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.time.HLAinteger64TimeFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ordo.conformance.Fom;
import org.ordo.conformance.Stage;

/**
 * Well-formed values that mean nothing in the stage's federation. They come from a second federation with a far larger
 * object model and the other time type, which is the only source that the standard API has.
 */
final class Strangers {
    private static final int WIDTH = 200;
    private static final int FEW = 20;
    private static final String LAST = "Wide" + (WIDTH - 1);
    private static final String LAST_OF_FEW = "Wide" + (FEW - 1);

    private final Stage stage;
    private final String federation;
    private @Nullable RTIambassador rti;

    Strangers(Stage stage) {
        this.stage = stage;
        this.federation = stage.anotherFederation();
    }

    ObjectClassHandle objectClass() throws Exception {
        return rti().getObjectClassHandle("HLAobjectRoot." + LAST);
    }

    AttributeHandle attribute() throws Exception {
        return rti().getAttributeHandle(objectClass(), LAST_OF_FEW);
    }

    InteractionClassHandle interaction() throws Exception {
        return rti().getInteractionClassHandle("HLAinteractionRoot." + LAST);
    }

    ParameterHandle parameter() throws Exception {
        return rti().getParameterHandle(interaction(), LAST_OF_FEW);
    }

    DimensionHandle dimension() throws Exception {
        return rti().getDimensionHandle(LAST_OF_FEW);
    }

    TransportationTypeHandle transportation() throws Exception {
        return rti().getTransportationTypeHandle(LAST_OF_FEW);
    }

    LogicalTime<?, ?> time() throws Exception {
        return ((HLAinteger64TimeFactory) rti().getTimeFactory()).makeTime(10);
    }

    LogicalTimeInterval<?> interval() throws Exception {
        return ((HLAinteger64TimeFactory) rti().getTimeFactory()).makeInterval(1);
    }

    /** The handle of a federate that joined after several others. */
    FederateHandle federate() throws Exception {
        rti();
        List<FederateHandle> handles = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            handles.add(stage.connect("stranger" + i).rti.joinFederationExecution("stranger" + i, federation));
        }
        return handles.get(handles.size() - 1);
    }

    private RTIambassador rti() throws Exception {
        if (rti == null) {
            rti = stage.connect("stranger").rti;
            rti.createFederationExecution(federation, stage.files(wideModel()), HLAinteger64TimeFactory.NAME);
            rti.joinFederationExecution("stranger", "stranger", federation);
        }
        return rti;
    }

    private static String wideModel() {
        String delivery = Fom.delivery("HLAreliable", "Receive");
        return Fom.module(
                "Wide",
                Fom.objects(repeat(
                        WIDTH,
                        name -> Fom.objectClass(
                                name, name.equals(LAST) ? repeat(FEW, Fom::attribute) : Fom.attribute("only")))),
                Fom.interactions(repeat(
                        WIDTH,
                        name -> Fom.interactionClass(
                                name,
                                delivery,
                                name.equals(LAST) ? repeat(FEW, Fom::parameter) : Fom.parameter("only")))),
                Fom.element("dimensions", repeat(FEW, name -> Fom.dimension(name, 10, "Excluded"))),
                Fom.element(
                        "transportations",
                        repeat(FEW, name -> Fom.named("transportation", name, Fom.element("reliable", "Yes")))),
                Fom.switches());
    }

    private static String repeat(int count, Function<String, String> xml) {
        return IntStream.range(0, count).mapToObj(i -> xml.apply("Wide" + i)).collect(Collectors.joining());
    }
}
