package org.ordo.exec.object;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.exec.state.ObjectTable;
import org.ordo.exec.state.ServiceGroup;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.NameList;
import org.ordo.net.wire.Reply;
import org.ordo.net.wire.Request;

/** Reserves object instance names (6.2-6.7). */
public final class NameService implements ServiceGroup {
    /** Names that begin so are the RTI's own. */
    static final String RTI_PREFIX = "HLA";

    private final ObjectTable objects;

    public NameService(FederationState state) {
        objects = state.objects();
    }

    @Override
    public @Nullable Reply serve(Member member, Request request) {
        switch (request.getServiceCase()) {
            case RESERVE_NAME -> {
                String name = request.getReserveName();
                Callback.Builder answer = Callback.newBuilder();
                member.post(
                        reserve(member, List.of(name))
                                ? answer.setNameReserved(name)
                                : answer.setNameNotReserved(name));
            }
            case RESERVE_NAMES -> {
                NameList names = request.getReserveNames();
                Callback.Builder answer = Callback.newBuilder();
                member.post(
                        reserve(member, names.getNamesList())
                                ? answer.setNamesReserved(names)
                                : answer.setNamesNotReserved(names));
            }
            case RELEASE_NAMES -> {
                List<String> names = request.getReleaseNames().getNamesList();
                names.forEach(name -> requireReserved(member, name));
                names.forEach(objects.reservations()::remove);
            }
            default -> {
                return null;
            }
        }
        return DONE;
    }

    public void resign(Member member) {
        objects.reservations().values().removeIf(holder -> holder == member.handle());
    }

    void requireReserved(Member member, String name) {
        if (!Objects.equals(objects.reservations().get(name), member.handle())) {
            throw Fault.OBJECT_INSTANCE_NAME_NOT_RESERVED.because(
                    "This federate has not reserved the name \"" + name + "\".");
        }
    }

    /** Reserves all of the names or none. */
    private boolean reserve(Member member, List<String> names) {
        if (names.isEmpty()) {
            throw Fault.NAME_SET_WAS_EMPTY.because("The set of names to reserve is empty.");
        }
        for (String name : names) {
            if (name.isEmpty() || name.startsWith(RTI_PREFIX)) {
                throw Fault.ILLEGAL_NAME.because(
                        "The name \"" + name + "\" is empty or begins with \"HLA\", which only the RTI may use.");
            }
        }
        if (names.stream().anyMatch(name -> objects.reservations().containsKey(name) || objects.isNameInUse(name))) {
            return false;
        }
        names.forEach(name -> objects.reservations().put(name, member.handle()));
        return true;
    }
}
