package org.ordo.exec.inspect;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ordo.exec.direct.Switchboard;
import org.ordo.exec.federation.Execution;
import org.ordo.exec.federation.SynchronizationService;
import org.ordo.exec.mom.Management;
import org.ordo.exec.save.Progress;
import org.ordo.exec.save.RestoreService;
import org.ordo.exec.save.SaveService;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.fom.ObjectModel;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.Refusal;
import org.ordo.net.wire.SaveRequest;

/** An operator's access to one federation, good for the one task of its lane that it is given to. */
public final class Inspector {
    private final Execution execution;
    private final FederationState state;
    private final TimeReading time;
    private final SaveService saves;
    private final RestoreService restores;
    private final Switchboard switchboard;
    private final Consumer<Member> expel;
    private final Consumer<Runnable> later;

    /** {@code later} runs a change as a task of its own, and then what has become due through it. */
    public Inspector(
            Execution execution,
            Management management,
            SaveService saves,
            RestoreService restores,
            Switchboard switchboard,
            Consumer<Member> expel,
            Consumer<Runnable> later) {
        this.execution = execution;
        this.saves = saves;
        this.restores = restores;
        this.switchboard = switchboard;
        this.expel = expel;
        this.later = later;
        state = execution.state();
        time = new TimeReading(execution, management::timeStateMs);
    }

    public Summary summary() {
        String stalledBy = time.blockers().stream()
                .filter(Status.Blocker::stalled)
                .map(Status.Blocker::federate)
                .findFirst()
                .orElse(null);
        return new Summary(state.name(), state.members().size(), new ModelReading(state).objects(), stalledBy);
    }

    public Status status() {
        return new Status(
                state.name(),
                state.timeDomain().name(),
                switchboard.topology().getDirect() ? "direct" : "relay",
                new ModelReading(state).objects(),
                time.blockers(),
                execution.points().points().values().stream().map(this::point).toList(),
                saves(),
                state.members().stream().map(this::federate).toList());
    }

    public Model model() {
        return new ModelReading(state).model();
    }

    public Model.Detail modelClass(String name) {
        return new ModelReading(state).detail(name);
    }

    /** Gives the merged model, which is immutable and so may leave the lane. */
    public ObjectModel fom() {
        return state.model();
    }

    public ObjectSearch objects(ObjectQuery query) {
        return new ObjectSearch(state, query, query.owner() == null ? null : member(query.owner()));
    }

    /** Resigns a federate by its automatic resign directive. */
    public void expel(String federate) {
        expel.accept(member(federate));
    }

    public void expelAll() {
        List.copyOf(state.members()).forEach(expel);
    }

    /** Starts a save once what has been sent directly is ahead of it, and then tells one of the two. */
    public void save(String label, Runnable onStarted, Consumer<Refusal> onRefused) {
        Runnable start = () -> later.accept(() -> {
            try {
                saves.start(label);
                onStarted.run();
            } catch (Refusal refusal) {
                onRefused.accept(refusal);
            }
        });
        if (switchboard.topology().getRouted()) {
            switchboard.flush(null, start);
        } else {
            start.run();
        }
    }

    private Member member(String name) {
        return state.member(name)
                .orElseThrow(() -> Fault.NAME_NOT_FOUND.because("No joined federate is named \"" + name + "\"."));
    }

    private Status.Federate federate(Member member) {
        return new Status.Federate(
                member.handle(),
                member.name(),
                member.type(),
                member.outbox().host(),
                time.clock(member),
                TrafficReading.of(member, execution));
    }

    private Status.Point point(SynchronizationService.Point point) {
        return new Status.Point(point.label(), point.members().size(), names(point.awaited()), names(point.failed()));
    }

    private List<String> names(Set<Integer> handles) {
        return handles.stream()
                .map(handle -> Objects.requireNonNull(state.member(handle)).name())
                .toList();
    }

    private Status.Saves saves() {
        return new Status.Saves(
                round(saves.running()),
                round(restores.running()),
                save(state.chronicle().nextSave()),
                save(state.chronicle().lastSave()),
                saves.lastFailure());
    }

    private static Status.@Nullable Round round(@Nullable Progress progress) {
        return progress == null
                ? null
                : new Status.Round(
                        progress.label(),
                        progress.awaited().stream().map(Member::name).toList());
    }

    private Status.@Nullable Save save(@Nullable SaveRequest request) {
        if (request == null) {
            return null;
        }
        byte[] time = request.getTime().toByteArray();
        return new Status.Save(
                request.getLabel(),
                request.hasTime() ? state.timeDomain().decodeTime(time).toString() : null);
    }
}
