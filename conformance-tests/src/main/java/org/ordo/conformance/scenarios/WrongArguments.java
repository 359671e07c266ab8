package org.ordo.conformance.scenarios;

import static org.ordo.conformance.Checks.refusesAny;
import static org.ordo.conformance.Fom.CAR;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.LogicalTime;
import hla.rti1516e.LogicalTimeInterval;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.AttributeDivestitureWasNotRequested;
import hla.rti1516e.exceptions.AttributeNotDefined;
import hla.rti1516e.exceptions.AttributeNotOwned;
import hla.rti1516e.exceptions.AttributeNotPublished;
import hla.rti1516e.exceptions.FederateHandleNotKnown;
import hla.rti1516e.exceptions.FederateOwnsAttributes;
import hla.rti1516e.exceptions.InteractionClassNotDefined;
import hla.rti1516e.exceptions.InteractionParameterNotDefined;
import hla.rti1516e.exceptions.InvalidAttributeHandle;
import hla.rti1516e.exceptions.InvalidDimensionHandle;
import hla.rti1516e.exceptions.InvalidFederateHandle;
import hla.rti1516e.exceptions.InvalidInteractionClassHandle;
import hla.rti1516e.exceptions.InvalidLogicalTime;
import hla.rti1516e.exceptions.InvalidLookahead;
import hla.rti1516e.exceptions.InvalidObjectClassHandle;
import hla.rti1516e.exceptions.InvalidOrderName;
import hla.rti1516e.exceptions.InvalidParameterHandle;
import hla.rti1516e.exceptions.InvalidRangeBound;
import hla.rti1516e.exceptions.InvalidRegion;
import hla.rti1516e.exceptions.InvalidRegionContext;
import hla.rti1516e.exceptions.InvalidTransportationName;
import hla.rti1516e.exceptions.InvalidTransportationType;
import hla.rti1516e.exceptions.InvalidUpdateRateDesignator;
import hla.rti1516e.exceptions.NameNotFound;
import hla.rti1516e.exceptions.ObjectClassNotDefined;
import hla.rti1516e.exceptions.ObjectClassNotPublished;
import hla.rti1516e.exceptions.ObjectInstanceNotKnown;
import hla.rti1516e.exceptions.RegionDoesNotContainSpecifiedDimension;
import hla.rti1516e.exceptions.RegionNotCreatedByThisFederate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordo.conformance.Api;
import org.ordo.conformance.Case;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Service;
import org.ordo.conformance.Stage;

/** Calls every service with one wrong argument at a time, for each declared exception that blames an argument. */
final class WrongArguments {
    private static final List<Fault> FAULTS = List.of(
            new Fault(ObjectClassNotDefined.class, ObjectClassHandle.class, w -> w.strangers.objectClass()),
            new Fault(InvalidObjectClassHandle.class, ObjectClassHandle.class, w -> w.strangers.objectClass()),
            new Fault(InteractionClassNotDefined.class, InteractionClassHandle.class, w -> w.strangers.interaction()),
            new Fault(
                    InvalidInteractionClassHandle.class, InteractionClassHandle.class, w -> w.strangers.interaction()),
            new Fault(ObjectInstanceNotKnown.class, ObjectInstanceHandle.class, WrongArguments::unknownObject),
            // The attribute of a subclass: that of an unrelated class could have the number of one of this class.
            new Fault(
                    AttributeNotDefined.class,
                    AttributeHandle.class,
                    w -> w.a.attribute("wheels"),
                    InvalidAttributeHandle.class),
            new Fault(AttributeNotDefined.class, AttributeHandleSet.class, w -> w.a.attributes("wheels")),
            new Fault(AttributeNotDefined.class, AttributeHandleValueMap.class, w -> w.a.values("wheels")),
            new Fault(
                    AttributeNotDefined.class,
                    AttributeSetRegionSetPairList.class,
                    w -> w.a.within(w.a.region("X", 0, 1), "wheels")),
            new Fault(
                    InvalidAttributeHandle.class,
                    AttributeHandle.class,
                    w -> w.strangers.attribute(),
                    AttributeNotDefined.class),
            new Fault(
                    InteractionParameterNotDefined.class,
                    ParameterHandle.class,
                    w -> w.a.parameter("level"),
                    InvalidParameterHandle.class),
            new Fault(
                    InteractionParameterNotDefined.class, ParameterHandleValueMap.class, w -> w.a.parameters("level")),
            new Fault(
                    InvalidParameterHandle.class,
                    ParameterHandle.class,
                    w -> w.strangers.parameter(),
                    InteractionParameterNotDefined.class),
            new Fault(
                    InvalidTransportationType.class, TransportationTypeHandle.class, w -> w.strangers.transportation()),
            new Fault(
                    InvalidFederateHandle.class,
                    FederateHandle.class,
                    w -> w.strangers.federate(),
                    FederateHandleNotKnown.class),
            new Fault(InvalidLogicalTime.class, LogicalTime.class, w -> w.strangers.time()),
            new Fault(InvalidLookahead.class, LogicalTimeInterval.class, w -> w.strangers.interval()),
            new Fault(InvalidDimensionHandle.class, DimensionHandle.class, w -> w.strangers.dimension()),
            new Fault(InvalidDimensionHandle.class, DimensionHandleSet.class, WrongArguments::strangeDimensions),
            new Fault(RegionDoesNotContainSpecifiedDimension.class, DimensionHandle.class, w -> w.a.dimension("Y")),
            new Fault(InvalidRangeBound.class, RangeBounds.class, w -> new RangeBounds(7, 3)),
            new Fault(InvalidRangeBound.class, RangeBounds.class, w -> new RangeBounds(0, 101)),
            new Fault(InvalidRegion.class, RegionHandle.class, WrongArguments::deletedRegion),
            new Fault(InvalidRegion.class, RegionHandleSet.class, w -> w.a.regions(w.deletedRegion())),
            new Fault(
                    InvalidRegion.class,
                    AttributeSetRegionSetPairList.class,
                    w -> w.a.within(w.deletedRegion(), "position")),
            new Fault(RegionNotCreatedByThisFederate.class, RegionHandle.class, WrongArguments::othersRegion),
            new Fault(RegionNotCreatedByThisFederate.class, RegionHandleSet.class, w -> w.a.regions(w.othersRegion())),
            new Fault(
                    RegionNotCreatedByThisFederate.class,
                    AttributeSetRegionSetPairList.class,
                    w -> w.a.within(w.othersRegion(), "position")),
            new Fault(InvalidRegionContext.class, RegionHandleSet.class, w -> w.a.regions(w.a.region("Z", 0, 1))),
            new Fault(
                    InvalidRegionContext.class,
                    AttributeSetRegionSetPairList.class,
                    w -> w.a.within(w.a.region("Z", 0, 1), "position")),
            new Fault(InvalidUpdateRateDesignator.class, String.class, w -> "NoSuchRate"),
            new Fault(InvalidOrderName.class, String.class, w -> "NoSuchOrder"),
            new Fault(InvalidTransportationName.class, String.class, w -> "NoSuchTransportation"),
            new Fault(NameNotFound.class, String.class, w -> "NoSuchName"),
            new Fault(
                    ObjectClassNotPublished.class,
                    ObjectClassHandle.class,
                    w -> w.a.objectClass(CAR),
                    AttributeNotPublished.class),
            new Fault(
                    AttributeNotPublished.class,
                    AttributeSetRegionSetPairList.class,
                    w -> w.a.within(w.a.region("X", 0, 1), "fuel")),
            new Fault(
                    AttributeNotOwned.class,
                    AttributeHandleSet.class,
                    w -> w.a.attributes("fuel"),
                    AttributeDivestitureWasNotRequested.class),
            new Fault(AttributeNotOwned.class, AttributeHandleValueMap.class, w -> w.a.values("damage", "fuel")),
            new Fault(FederateOwnsAttributes.class, AttributeHandleSet.class, w -> w.a.attributes("position")));

    private final Stage stage;
    private final Federate a;
    private final Strangers strangers;
    private @Nullable Federate other;

    private interface Spoiler {
        Object make(WrongArguments world) throws Exception;
    }

    /** An argument of one type that earns an exception, or another that applies too and is declared. */
    private record Fault(
            Class<? extends Exception> exception,
            Class<?> type,
            Spoiler spoiler,
            Class<? extends Exception> alternative) {
        Fault(Class<? extends Exception> exception, Class<?> type, Spoiler spoiler) {
            this(exception, type, spoiler, exception);
        }

        int position(Service service) {
            return service.declares(exception) ? service.parameters().indexOf(type) : -1;
        }
    }

    private WrongArguments(Stage stage) throws Exception {
        this.stage = stage;
        this.a = stage.join("a");
        this.strangers = new Strangers(stage);
    }

    static List<Case> cases(Api api) {
        List<Case> cases = new ArrayList<>();
        Arguments.services(api).forEach((name, overloads) -> {
            // These have scenarios of their own: the kit's FOM directs nothing, and an unknown instance is not invalid.
            if (!name.matches(".*Directed.*|normalizeObjectInstanceHandle")
                    && overloads.stream()
                            .anyMatch(service -> FAULTS.stream().anyMatch(fault -> fault.position(service) >= 0))) {
                cases.add(new Case(
                        overloads.get(0).group(),
                        name + " refuses wrong arguments",
                        s -> new WrongArguments(s).sweep(overloads)));
            }
        });
        return cases;
    }

    private void sweep(List<Service> overloads) throws Exception {
        Arguments valid = new Arguments(stage, a);
        for (Service service : overloads) {
            for (Fault fault : FAULTS) {
                if (fault.position(service) >= 0) {
                    Object[] arguments = valid.validFor(service);
                    arguments[fault.position(service)] = fault.spoiler().make(this);
                    List<Class<? extends Exception>> legal = Stream.<Class<? extends Exception>>of(
                                    fault.exception(), fault.alternative())
                            .filter(service::declares)
                            .distinct()
                            .toList();
                    refusesAny(legal, () -> a.call(service, arguments));
                }
            }
        }
    }

    private Federate other() throws Exception {
        if (other == null) {
            other = stage.join("other");
        }
        return other;
    }

    private ObjectInstanceHandle unknownObject() throws Exception {
        return other().publish("Vehicle", "position").register("Vehicle");
    }

    private DimensionHandleSet strangeDimensions() throws Exception {
        DimensionHandleSet dimensions = a.dimensions();
        dimensions.add(strangers.dimension());
        return dimensions;
    }

    private RegionHandle deletedRegion() throws Exception {
        RegionHandle region = a.region("X", 0, 1);
        a.rti.deleteRegion(region);
        return region;
    }

    /** The last of many, in case the RTI numbers each federate's regions apart. */
    private RegionHandle othersRegion() throws Exception {
        for (int i = 0; i < 24; i++) {
            other().rti.createRegion(other().dimensions("X"));
        }
        return other().region("X", 0, 1);
    }
}
