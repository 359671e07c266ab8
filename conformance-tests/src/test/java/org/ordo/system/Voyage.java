package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.AttributeRegionAssociation;
import hla.rti1516e.AttributeSetRegionSetPairList;
import hla.rti1516e.CallbackModel;
import hla.rti1516e.DimensionHandleSet;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.ObjectInstanceHandle;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.RangeBounds;
import hla.rti1516e.RegionHandle;
import hla.rti1516e.RegionHandleSet;
import hla.rti1516e.exceptions.RTIexception;
import java.util.Set;

/**
 * Two federates, each with its part before the save and after the restore. The committed saves are of this voyage, so
 * what it expects after a restore has to stay true of them.
 */
enum Voyage {
    /** Owns two ships, and asks for the save and the restore. */
    HELM {
        @Override
        void sailToTen(Sailor helm) throws Exception {
            helm.regulate().constrain().publish("Signal").publish("Chat").publishShips();
            helm.rti.subscribeObjectClassAttributes(helm.shipClass(), helm.attributes("Cargo"));
            helm.rti.reserveMultipleObjectInstanceName(Set.of("Near", "Far", "Spare"));
            helm.rti.registerFederationSynchronizationPoint("ready", null);
            helm.synchronize("ready");
            ObjectInstanceHandle near =
                    helm.rti.registerObjectInstanceWithRegions(helm.shipClass(), positionIn(helm, 0, 10), "Near");
            helm.rti.registerObjectInstanceWithRegions(helm.shipClass(), positionIn(helm, 50, 60), "Far");
            helm.await("requestAttributeOwnershipRelease");
            helm.rti.attributeOwnershipDivestitureIfWanted(near, helm.attributes("Cargo"));
            helm.signal("queued", helm.time(15));
            helm.advanceTo(10);
            helm.rti.registerFederationSynchronizationPoint("at ten", null);
            helm.synchronize("at ten");
            helm.send("Chat", "held");
            helm.rti.registerFederationSynchronizationPoint("harbour", null);
            helm.rti.requestFederationSave(LABEL);
        }

        @Override
        void runOn(Sailor helm) throws Exception {
            helm.advanceTo(20);
            helm.rti.deleteObjectInstance(helm.rti.getObjectInstanceHandle("Far"), null);
            helm.rti.unsubscribeObjectClass(helm.shipClass());
            helm.rti.modifyLookahead(helm.rti.getTimeFactory().makeZero());
            helm.rti.releaseObjectInstanceName("Spare");
        }

        @Override
        void checkRestored(Sailor helm, ObjectInstanceHandle near) throws Exception {
            ObjectInstanceHandle far = helm.rti.getObjectInstanceHandle("Far");
            assertThat(helm.rti.isAttributeOwnedByFederate(near, helm.attribute("Cargo")))
                    .isFalse();
            helm.rti.updateAttributeValues(near, helm.valueOf("Position"), Sailor.tag("near"), helm.time(12));
            helm.rti.updateAttributeValues(far, helm.valueOf("Position"), Sailor.tag("far"), helm.time(12));
            helm.signal("later", helm.time(15));
            assertThat(helm.advanceTo(20)).containsExactly("reflectAttributeValues cargo @13", "timeAdvanceGrant @20");
            assertThat(helm.rti.registerObjectInstance(helm.shipClass(), "Spare"))
                    .isNotIn(near, far);
        }
    },

    /** Watches a stretch of the lane, and takes over one ship's cargo. */
    PILOT("buoys.xml") {
        @Override
        void sailToTen(Sailor pilot) throws Exception {
            pilot.rti.subscribeObjectClassAttributesWithRegions(pilot.shipClass(), positionIn(pilot, 5, 15));
            pilot.rti.subscribeObjectClassAttributes(pilot.shipClass(), pilot.attributes("Cargo"));
            pilot.subscribe("Signal").subscribe("Chat").publishShips();
            pilot.synchronize("ready");
            ObjectInstanceHandle near = pilot.await("discoverObjectInstance").argument(ObjectInstanceHandle.class);
            pilot.regulate().constrain();
            pilot.rti.attributeOwnershipAcquisition(near, pilot.attributes("Cargo"), null);
            pilot.await("attributeOwnershipAcquisitionNotification");
            pilot.advanceTo(10);
            pilot.synchronize("at ten");
        }

        @Override
        void runOn(Sailor pilot) throws Exception {
            assertThat(pilot.advanceTo(20))
                    .containsOnlyOnce("receiveInteraction held", "receiveInteraction queued @15");
            pilot.rti.unpublishObjectClass(pilot.shipClass());
            pilot.rti.unsubscribeObjectClass(pilot.shipClass());
            pilot.rti.disableTimeConstrained();
        }

        @Override
        void checkRestored(Sailor pilot, ObjectInstanceHandle near) throws Exception {
            pilot.rti.updateAttributeValues(near, pilot.valueOf("Cargo"), Sailor.tag("cargo"), pilot.time(13));
            assertThat(pilot.advanceTo(20))
                    .containsExactly(
                            "receiveInteraction held",
                            "reflectAttributeValues near @12",
                            "receiveInteraction queued @15",
                            "receiveInteraction later @15",
                            "timeAdvanceGrant @20");
        }
    };

    static final String FEDERATION = "voyage";
    static final String LABEL = "at ten";

    private final String module;

    Voyage(String module) {
        this.module = module;
    }

    Voyage() {
        this("sea.xml");
    }

    /** Takes a role, and then "save" or "restore". Each step waits for the parent's word. */
    public static void main(String[] arguments) throws Exception {
        Voyage role = valueOf(arguments[0]);
        Sailor sailor = new Sailor(CallbackModel.HLA_EVOKED).connect("");
        Jvm.awaitParent();
        role.join(sailor);
        System.out.println("joined");
        Jvm.awaitParent();
        if (arguments[1].equals("save")) {
            role.saveAndRunOn(sailor);
        } else {
            role.restore(sailor);
        }
        System.out.println("done");
        Jvm.awaitParent();
    }

    Sailor join(Sailor sailor) throws Exception {
        return sailor.join(name(), FEDERATION, module);
    }

    void saveAndRunOn(Sailor sailor) throws Exception {
        sailToTen(sailor);
        sailor.save();
        sailor.await("federationSaved");
        runOn(sailor);
    }

    /** Restores a save of the voyage in which the helm joined first, and checks all that is back. */
    void restore(Sailor sailor) throws Exception {
        RTIambassador rti = sailor.rti;
        if (this == HELM) {
            rti.requestFederationRestore(LABEL);
        }
        Heard order = sailor.await("initiateFederateRestore");
        rti.federateRestoreComplete();
        sailor.await("federationRestored");

        assertThat(order.arguments()).containsExactly(LABEL, name(), rti.getFederateHandle(name()));
        assertThat(rti.normalizeFederateHandle(order.argument(FederateHandle.class)))
                .isEqualTo(this == HELM ? 1 : 2);
        assertThat((Object) rti.queryLogicalTime()).isEqualTo(sailor.time(10));
        assertThat(rti.queryLookahead().isEpsilon()).isTrue();
        assertThat(rti.getObjectClassName(rti.getObjectClassHandle("Buoy"))).isEqualTo("HLAobjectRoot.Buoy");
        checkRestored(sailor, rti.getObjectInstanceHandle("Near"));
        rti.synchronizationPointAchieved("harbour");
        assertThat(sailor.hearThrough("federationSynchronized")).noneMatch(each -> each.startsWith("receive"));
    }

    abstract void sailToTen(Sailor sailor) throws Exception;

    /** Changes what the restore has to bring back. */
    abstract void runOn(Sailor sailor) throws Exception;

    abstract void checkRestored(Sailor sailor, ObjectInstanceHandle near) throws Exception;

    private static AttributeSetRegionSetPairList positionIn(Sailor sailor, long lower, long upper) throws RTIexception {
        RTIambassador rti = sailor.rti;
        DimensionHandleSet lane = rti.getDimensionHandleSetFactory().create();
        lane.add(rti.getDimensionHandle("Lane"));
        RegionHandle region = rti.createRegion(lane);
        rti.setRangeBounds(region, rti.getDimensionHandle("Lane"), new RangeBounds(lower, upper));
        RegionHandleSet regions = rti.getRegionHandleSetFactory().create();
        regions.add(region);
        rti.commitRegionModifications(regions);
        AttributeSetRegionSetPairList pairs =
                rti.getAttributeSetRegionSetPairListFactory().create(1);
        pairs.add(new AttributeRegionAssociation(sailor.attributes("Position"), regions));
        return pairs;
    }
}
