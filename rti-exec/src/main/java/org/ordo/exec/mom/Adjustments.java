package org.ordo.exec.mom;

import java.util.Map;
import java.util.function.Consumer;
import org.ordo.exec.federation.Execution;
import org.ordo.exec.ownership.Transfers;
import org.ordo.exec.state.Change;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.exec.state.ObjectInstance;
import org.ordo.fom.ObjectClass;
import org.ordo.fom.Switch;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.Notice;
import org.ordo.net.wire.Reassignment;

/** The HLAadjust interactions. Each reads all its parameters before it changes anything. */
final class Adjustments {
    private static final String CONVEY_REGIONS = "HLAconveyRegionDesignatorSets";
    private static final String CONVEY_PRODUCER = "HLAconveyProducingFederate";
    private static final String REPORTING = "HLAreportingState";

    private final Execution execution;
    private final FederationState state;
    private final MomObjects objects;
    private final Overseer overseer;
    private final Reports reports;
    private final Privileges privileges;

    Adjustments(Execution execution, MomObjects objects, Overseer overseer, Reports reports, Privileges privileges) {
        this.privileges = privileges;
        this.execution = execution;
        this.objects = objects;
        this.overseer = overseer;
        this.reports = reports;
        state = execution.state();
    }

    void addTo(Map<String, Consumer<Arguments>> table) {
        String adjust = Names.FEDERATE + "HLAadjust.";
        table.put(
                adjust + "HLAsetTiming",
                sent -> objects.setReportPeriod(
                        sent.federate(), sent.integer("HLAreportPeriod", 0, Integer.MAX_VALUE)));
        table.put(adjust + "HLAmodifyAttributeState", this::modifyAttributeState);
        table.put(
                adjust + "HLAsetServiceReporting", sent -> setServiceReporting(sent.federate(), sent.truth(REPORTING)));
        table.put(
                adjust + "HLAsetExceptionReporting",
                sent -> overseer.setSwitch(sent.federate(), Switch.EXCEPTION_REPORTING, sent.truth(REPORTING)));
        table.put(adjust + "HLAsetSwitches", this::setSwitches);
        table.put(Names.FEDERATION + "HLAadjust.HLAsetSwitches", sent -> setAutoProvide(sent.truth("HLAautoProvide")));
    }

    private void setServiceReporting(Member member, boolean enabled) {
        if (enabled
                && member.declarations().subscribedInteractions.keySet().stream()
                        .anyMatch(reports::isServiceReport)) {
            throw Fault.FEDERATE_SERVICE_INVOCATIONS_ARE_BEING_REPORTED_VIA_MOM.because(
                    "The services of a federate that subscribes to " + Names.SERVICE_INVOCATION
                            + " cannot be reported.");
        }
        overseer.setSwitch(member, Switch.SERVICE_REPORTING, enabled);
    }

    private void setSwitches(Arguments sent) {
        Member member = sent.federate();
        if (!sent.has(CONVEY_REGIONS) && !sent.has(CONVEY_PRODUCER)) {
            throw new BadParameterException(CONVEY_REGIONS + " or " + CONVEY_PRODUCER, "is missing");
        }
        boolean regions = sent.has(CONVEY_REGIONS)
                ? sent.truth(CONVEY_REGIONS)
                : member.isEnabled(Switch.CONVEY_REGION_DESIGNATOR_SETS);
        boolean producer = sent.has(CONVEY_PRODUCER)
                ? sent.truth(CONVEY_PRODUCER)
                : member.isEnabled(Switch.CONVEY_PRODUCING_FEDERATE);
        if (overseer.setSwitch(member, Switch.CONVEY_REGION_DESIGNATOR_SETS, regions)) {
            objects.changed(member, Change.CONVEY_REGIONS);
        }
        if (overseer.setSwitch(member, Switch.CONVEY_PRODUCING_FEDERATE, producer)) {
            objects.changed(member, Change.CONVEY_PRODUCER);
        }
    }

    private void setAutoProvide(boolean enabled) {
        if (state.isAutoProvide() != enabled) {
            state.setAutoProvide(enabled);
            objects.changed(Change.AUTO_PROVIDE);
        }
    }

    private void modifyAttributeState(Arguments sent) {
        Member member = sent.federate();
        long handle = sent.instanceHandle("HLAobjectInstance");
        int attribute = sent.handle("HLAattribute");
        boolean owned = sent.truth("HLAattributeState");
        ObjectInstance object = state.objects().knownTo(member, handle);
        ObjectClass knownClass = state.knownClass(object, member);
        String subject = FederationState.attribute(knownClass, attribute).name() + " of \"" + object.name() + "\"";
        int owner = object.ownerOf(attribute);
        if (!object.isAlive()) {
            throw Fault.OBJECT_INSTANCE_NOT_KNOWN.because("\"" + object.name() + "\" has been deleted.");
        }
        if (owner == Member.RTI) {
            throw Fault.ATTRIBUTE_ALREADY_OWNED.because("The RTI owns " + subject + ".");
        }
        if (owned && !member.declarations().published(knownClass.handle()).contains(attribute)) {
            throw Fault.ATTRIBUTE_NOT_PUBLISHED.because("The federate does not publish " + subject + ".");
        }
        if (owned == (owner == member.handle())) {
            return;
        }
        privileges.mayHaveChanged();
        Member former = state.member(owner);
        if (former != null) {
            tell(former, object, attribute);
        }
        if (owned) {
            tell(member, object, attribute);
            execution.transfers().assign(object, attribute, member);
        } else {
            execution.transfers().divest(object, attribute);
        }
    }

    /** Tells an LRC twice: for the federate's next call, and in its place among the callbacks that are on their way. */
    private static void tell(Member member, ObjectInstance object, int attribute) {
        Reassignment.Builder news =
                Reassignment.newBuilder().setObject(object.handle()).setAttribute(attribute);
        member.outbox().tell(Notice.newBuilder().setReassigned(news));
        member.post(Callback.newBuilder()
                .setReassigned(
                        news.setEndsClaim(Transfers.claimedBy(object, member).contains(attribute))));
    }
}
