package org.ordo.exec.support;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ordo.exec.declaration.RelevanceAdvisories;
import org.ordo.exec.object.Visibility;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.exec.state.ObjectInstance;
import org.ordo.exec.state.ServiceGroup;
import org.ordo.exec.state.Subscription;
import org.ordo.exec.state.Terms;
import org.ordo.fom.Attribute;
import org.ordo.fom.ObjectClass;
import org.ordo.fom.Switch;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.InstanceAttributes;
import org.ordo.net.wire.Reply;
import org.ordo.net.wire.Request;
import org.ordo.net.wire.ResignDirective;

/** Federate names, switches, the automatic resign directive and update rates. */
public final class SupportService implements ServiceGroup {
    private final FederationState state;
    private final Visibility visibility;
    private final RelevanceAdvisories advisories;

    public SupportService(FederationState state, Visibility visibility, RelevanceAdvisories advisories) {
        this.state = state;
        this.visibility = visibility;
        this.advisories = advisories;
    }

    @Override
    public @Nullable Reply serve(Member member, Request request) {
        return switch (request.getServiceCase()) {
            case FEDERATE_HANDLE -> handleOf(request.getFederateHandle());
            case FEDERATE_NAME -> nameOf(request.getFederateName());
            case SET_SWITCH -> {
                setSwitch(
                        member,
                        Switch.valueOf(request.getSetSwitch().getName()),
                        request.getSetSwitch().getEnabled());
                yield DONE;
            }
            case GET_AUTOMATIC_RESIGN ->
                Reply.newBuilder().setResignDirective(member.automaticResign()).build();
            case SET_AUTOMATIC_RESIGN -> {
                member.setAutomaticResign(
                        ResignDirective.valueOf(request.getSetAutomaticResign().name()));
                yield DONE;
            }
            case UPDATE_RATE -> updateRate(member, request.getUpdateRate());
            case CATCH_UP -> DONE;
            case NORMALIZE_FEDERATE -> {
                state.requireIssued(request.getNormalizeFederate());
                yield Reply.newBuilder()
                        .setHandle(request.getNormalizeFederate())
                        .build();
            }
            default -> null;
        };
    }

    /** Sets a switch. A federate that turns advisories on is told whatever has changed since it last heard. */
    private void setSwitch(Member member, Switch which, boolean enabled) {
        member.setSwitch(which, enabled);
        if (which == Switch.CONVEY_REGION_DESIGNATOR_SETS) {
            state.routeChanges().interactions();
            state.objects().all().forEach(state.routeChanges()::object);
        }
        advisories.refresh(member);
        if (enabled && (which == Switch.ATTRIBUTE_SCOPE_ADVISORY || which == Switch.ATTRIBUTE_RELEVANCE_ADVISORY)) {
            state.objects().all().stream()
                    .filter(object -> object.knownTo(member.handle()) != null)
                    .forEach(object -> visibility.refresh(object, List.of(member)));
        }
    }

    private Reply handleOf(String name) {
        Member named = state.member(name)
                .orElseThrow(() -> Fault.NAME_NOT_FOUND.because("No joined federate is named \"" + name + "\"."));
        return Reply.newBuilder().setHandle(named.handle()).build();
    }

    private Reply nameOf(int handle) {
        state.requireIssued(handle);
        Member named = state.member(handle);
        if (named == null) {
            throw Fault.FEDERATE_HANDLE_NOT_KNOWN.because("Federate " + handle + " has resigned.");
        }
        return Reply.newBuilder().setName(named.name()).build();
    }

    private Reply updateRate(Member member, InstanceAttributes query) {
        ObjectInstance object = state.objects().knownTo(member, query.getObject());
        ObjectClass knownClass = state.knownClass(object, member);
        Attribute attribute = FederationState.attribute(knownClass, query.getAttributes(0));
        Subscription subscription =
                member.declarations().subscribed(knownClass.handle()).get(attribute.handle());
        Terms terms = subscription == null ? null : subscription.match(List.of(), attribute.dimensions(), state);
        return Reply.newBuilder()
                .setRateHz(terms == null ? 0 : terms.rateHz(state.model()))
                .build();
    }
}
