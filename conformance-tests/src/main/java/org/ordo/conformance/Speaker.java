package org.ordo.conformance;

import static org.ordo.conformance.Checks.bytes;

import hla.rti1516e.AttributeHandle;
import hla.rti1516e.AttributeHandleSet;
import hla.rti1516e.AttributeHandleValueMap;
import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.DimensionHandle;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ParameterHandle;
import hla.rti1516e.ParameterHandleValueMap;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.TransportationTypeHandle;
import hla.rti1516e.exceptions.RTIexception;
import hla.rti1516e.time.HLAfloat64Interval;
import hla.rti1516e.time.HLAfloat64Time;
import hla.rti1516e.time.HLAfloat64TimeFactory;
import java.util.Collections;

/** The part of a test federate that turns the names of the kit's {@link Fom} into the RTI's handles and collections. */
public abstract class Speaker extends Listener {

    Speaker(Stage stage, String name, CallbackModel model, Api api, Object ambassador) {
        super(stage, name, model, api, ambassador);
    }

    public ObjectClassHandle objectClass(String path) throws RTIexception {
        return uncounted.getObjectClassHandle("HLAobjectRoot." + path);
    }

    public InteractionClassHandle interaction(String path) throws RTIexception {
        return uncounted.getInteractionClassHandle("HLAinteractionRoot." + path);
    }

    public AttributeHandle attribute(String attribute) throws RTIexception {
        return uncounted.getAttributeHandle(objectClass(Fom.classOf(attribute)), attribute);
    }

    public ParameterHandle parameter(String parameter) throws RTIexception {
        return uncounted.getParameterHandle(interaction(Fom.classOf(parameter)), parameter);
    }

    public AttributeHandleSet attributes(String... attributes) throws RTIexception {
        AttributeHandleSet set = uncounted.getAttributeHandleSetFactory().create();
        for (String attribute : attributes) {
            set.add(attribute(attribute));
        }
        return set;
    }

    /** Gives each attribute its own name as its value. */
    public AttributeHandleValueMap values(String... attributes) throws RTIexception {
        AttributeHandleValueMap map =
                uncounted.getAttributeHandleValueMapFactory().create(attributes.length);
        for (String attribute : attributes) {
            map.put(attribute(attribute), bytes(attribute));
        }
        return map;
    }

    /** Gives each parameter its own name as its value. */
    public ParameterHandleValueMap parameters(String... parameters) throws RTIexception {
        ParameterHandleValueMap map =
                uncounted.getParameterHandleValueMapFactory().create(parameters.length);
        for (String parameter : parameters) {
            map.put(parameter(parameter), bytes(parameter));
        }
        return map;
    }

    public FederateHandleSet federates(FederateHandle... federates) throws RTIexception {
        FederateHandleSet set = uncounted.getFederateHandleSetFactory().create();
        Collections.addAll(set, federates);
        return set;
    }

    public DimensionHandle dimension(String dimension) throws RTIexception {
        return uncounted.getDimensionHandle(dimension);
    }

    public DimensionHandleSet dimensions(String... dimensions) throws RTIexception {
        DimensionHandleSet set = uncounted.getDimensionHandleSetFactory().create();
        for (String dimension : dimensions) {
            set.add(dimension(dimension));
        }
        return set;
    }

    public RegionHandleSet regions(RegionHandle... regions) throws RTIexception {
        RegionHandleSet set = uncounted.getRegionHandleSetFactory().create();
        Collections.addAll(set, regions);
        return set;
    }

    /** Pairs attributes with one region. */
    public AttributeSetRegionSetPairList within(RegionHandle region, String... attributes) throws RTIexception {
        AttributeSetRegionSetPairList pairs =
                uncounted.getAttributeSetRegionSetPairListFactory().create(1);
        pairs.add(new AttributeRegionAssociation(attributes(attributes), regions(region)));
        return pairs;
    }

    public TransportationTypeHandle reliable() throws RTIexception {
        return uncounted.getTransportationTypeHandle("HLAreliable");
    }

    public TransportationTypeHandle bestEffort() throws RTIexception {
        return uncounted.getTransportationTypeHandle("HLAbestEffort");
    }

    public HLAfloat64Time time(double time) throws RTIexception {
        return ((HLAfloat64TimeFactory) uncounted.getTimeFactory()).makeTime(time);
    }

    public HLAfloat64Interval interval(double interval) throws RTIexception {
        return ((HLAfloat64TimeFactory) uncounted.getTimeFactory()).makeInterval(interval);
    }
}
