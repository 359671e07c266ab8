package org.ordo.exec.mom;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ordo.exec.state.Declarations;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Ledger;
import org.ordo.exec.state.Ledger.Count;
import org.ordo.exec.state.Member;
import org.ordo.exec.state.ObjectInstance;
import org.ordo.exec.state.Subscription;
import org.ordo.exec.state.Terms;
import org.ordo.exec.state.View;
import org.ordo.fom.DirectedTable;
import org.ordo.fom.HandleSet;
import org.ordo.fom.Transportation;
import org.ordo.net.wire.ModuleFile;

/** The HLArequest interactions about one federate, each of which is answered with reports. */
final class FederateRequests {
    private static final String REQUEST = Names.FEDERATE + "HLArequest.HLArequest";
    private static final String CLASSES = "HLAnumberOfClasses";
    private static final String OBJECT_CLASS = "HLAobjectClass";
    private static final String ATTRIBUTES = "HLAattributeList";
    private static final String INTERACTION_CLASSES = "HLAinteractionClassList";

    private final FederationState state;
    private final Reports reports;
    private final Privileges privileges;

    FederateRequests(FederationState state, Reports reports, Privileges privileges) {
        this.state = state;
        this.reports = reports;
        this.privileges = privileges;
    }

    void addTo(Map<String, Consumer<Arguments>> table) {
        table.put(REQUEST + "Publications", sent -> publications(sent.federate()));
        table.put(REQUEST + "Subscriptions", sent -> subscriptions(sent.federate()));
        table.put(REQUEST + "ObjectInstanceInformation", this::instanceInformation);
        table.put(REQUEST + "FOMmoduleData", this::moduleData);
        instances(table, "ObjectInstancesThatCanBeDeleted", privileges::of);
        instances(
                table,
                "ObjectInstancesUpdated",
                member -> member.ledger().tally(Count.INSTANCES_UPDATED).byClass(Ledger.ANY));
        instances(
                table,
                "ObjectInstancesReflected",
                member -> member.ledger().tally(Count.INSTANCES_REFLECTED).byClass(Ledger.ANY));
        messages(table, "UpdatesSent", "HLAupdateCounts", Count.UPDATES_SENT);
        messages(table, "ReflectionsReceived", "HLAreflectCounts", Count.REFLECTIONS_RECEIVED);
        messages(table, "InteractionsSent", "HLAinteractionCounts", Count.INTERACTIONS_SENT);
        messages(table, "InteractionsReceived", "HLAinteractionCounts", Count.INTERACTIONS_RECEIVED);
        messages(table, "DirectedInteractionsSent", "HLAinteractionCounts", Count.DIRECTED_SENT);
        messages(table, "DirectedInteractionsReceived", "HLAinteractionCounts", Count.DIRECTED_RECEIVED);
    }

    private void instances(
            Map<String, Consumer<Arguments>> table, String subject, Function<Member, Map<Integer, Long>> counts) {
        table.put(REQUEST + subject, sent -> {
            Member member = sent.federate();
            reports.ofFederate(
                    member,
                    "HLAreport" + subject,
                    Map.of("HLAobjectInstanceCounts", Encoded.counts(counts.apply(member))));
        });
    }

    private void messages(Map<String, Consumer<Arguments>> table, String subject, String parameter, Count count) {
        table.put(REQUEST + subject, sent -> {
            Member member = sent.federate();
            // All are counted first, since a federate that asks about itself receives these very reports.
            Map<Transportation, byte[]> counts = new LinkedHashMap<>();
            for (Transportation each : state.model().transportations()) {
                counts.put(each, Encoded.counts(member.ledger().tally(count).byClass(each.handle())));
            }
            counts.forEach((transportation, byClass) -> reports.ofFederate(
                    member,
                    "HLAreport" + subject,
                    standard -> Map.of(
                            Dialect.TRANSPORTATION,
                            Dialect.transportation(transportation, standard),
                            parameter,
                            byClass)));
        });
    }

    private void publications(Member member) {
        Declarations declared = member.declarations();
        reports.ofFederate(
                member,
                "HLAreportInteractionPublication",
                Map.of(INTERACTION_CLASSES, Encoded.handles(declared.publishedInteractions.keySet())));
        List<Map<String, byte[]>> classes = new ArrayList<>();
        declared.publishedAttributes.forEach((objectClass, attributes) -> classes.add(
                Map.of(OBJECT_CLASS, Encoded.handle(objectClass), ATTRIBUTES, Encoded.handles(attributes.toList()))));
        series(member, "HLAreportObjectClassPublication", classes);
        directed(member, "HLAreportDirectedInteractionPublication", declared.publishedDirected);
    }

    private void subscriptions(Member member) {
        Declarations declared = member.declarations();
        reports.ofFederate(
                member,
                "HLAreportInteractionSubscription",
                Map.of(
                        INTERACTION_CLASSES,
                        Encoded.list(declared.subscribedInteractions.entrySet().stream()
                                .map(entry -> Encoded.pair(
                                        entry.getKey(), entry.getValue().isActive() ? 1 : 0)))));
        List<Map<String, byte[]>> classes = new ArrayList<>();
        declared.subscribedAttributes.forEach((objectClass, attributes) -> {
            subscription(objectClass, attributes, true).ifPresent(classes::add);
            subscription(objectClass, attributes, false).ifPresent(classes::add);
        });
        series(member, "HLAreportObjectClassSubscription", classes);
        DirectedTable either = new DirectedTable();
        declared.directedByOwnership.byClass().forEach(either::add);
        declared.directedUniversally.byClass().forEach(either::add);
        directed(member, "HLAreportDirectedInteractionSubscription", either);
    }

    private void directed(Member member, String report, DirectedTable table) {
        if (table.byClass().isEmpty()) {
            reports.ofFederate(
                    member,
                    report,
                    Map.of(CLASSES, Encoded.integer(0), INTERACTION_CLASSES, Encoded.handles(List.of())));
            return;
        }
        series(
                member,
                report,
                table.byClass().entrySet().stream()
                        .map(entry -> Map.of(
                                OBJECT_CLASS,
                                Encoded.handle(entry.getKey()),
                                INTERACTION_CLASSES,
                                Encoded.handles(entry.getValue().toList())))
                        .toList());
    }

    /** Describes the active or the passive part of the subscription to a class. */
    private Optional<Map<String, byte[]>> subscription(
            int objectClass, Map<Integer, Subscription> subscribed, boolean active) {
        Set<Integer> attributes = new TreeSet<>();
        Terms fastest = null;
        for (Map.Entry<Integer, Subscription> attribute : subscribed.entrySet()) {
            for (Terms terms : attribute.getValue().byRegion().values()) {
                if (terms.active() == active) {
                    attributes.add(attribute.getKey());
                    fastest = terms.or(fastest, state.model());
                }
            }
        }
        return Optional.ofNullable(fastest)
                .map(terms -> Map.of(
                        OBJECT_CLASS,
                        Encoded.handle(objectClass),
                        "HLAactive",
                        Encoded.truth(active),
                        "HLAmaxUpdateRate",
                        Encoded.text(terms.updateRate().isEmpty() ? "HLAdefault" : terms.updateRate()),
                        ATTRIBUTES,
                        Encoded.handles(attributes)));
    }

    /** Sends a report for each class with the number of them all, or else one that has only that number. */
    private void series(Member member, String report, List<Map<String, byte[]>> classes) {
        for (Map<String, byte[]> each : classes.isEmpty() ? List.of(Map.<String, byte[]>of()) : classes) {
            Map<String, byte[]> parameters = new HashMap<>(each);
            parameters.put(CLASSES, Encoded.integer(classes.size()));
            reports.ofFederate(member, report, parameters);
        }
    }

    private void instanceInformation(Arguments sent) {
        Member member = sent.federate();
        long handle = sent.instanceHandle("HLAobjectInstance");
        ObjectInstance object = state.objects().find(handle);
        View view = object == null ? null : object.knownTo(member.handle());
        Map<String, byte[]> parameters = new HashMap<>();
        HandleSet owned = HandleSet.EMPTY;
        if (object != null && view != null) {
            owned = object.ownedBy(member.handle());
            parameters.put("HLAregisteredClass", Encoded.handle(object.registeredClass()));
            parameters.put("HLAknownClass", Encoded.handle(view.knownClass));
        }
        parameters.put("HLAobjectInstance", Encoded.instanceHandle(handle));
        parameters.put("HLAownedInstanceAttributeList", Encoded.handles(owned.toList()));
        reports.ofFederate(member, "HLAreportObjectInstanceInformation", parameters);
    }

    private void moduleData(Arguments sent) {
        Member member = sent.federate();
        List<ModuleFile> all = state.models().modules();
        List<ModuleFile> own = member.ledger().modules.stream()
                .map(module -> all.get(module.getIndex()))
                .toList();
        reports.ofFederate(member, "HLAreportFOMmoduleData", Modules.report(own, sent));
    }
}
