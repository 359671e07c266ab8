package org.ordo.exec;

import org.ordo.exec.federation.Execution;
import org.ordo.exec.state.ObjectTable;
import org.ordo.net.guard.Limit;
import org.ordo.net.guard.Limits;
import org.ordo.net.wire.Request;

/** Holds what federates can pile up in a federation to the limit on objects. */
final class Quotas {
    private Quotas() {}

    static void check(Limits limits, Execution execution, Request request) {
        ObjectTable objects = execution.state().objects();
        switch (request.getServiceCase()) {
            case REGISTER -> require(limits, objects.size() + 1L, "object instances");
            case RESERVE_NAME -> require(limits, objects.reservations().size() + 1L, "reserved names");
            case RESERVE_NAMES ->
                require(
                        limits,
                        (long) objects.reservations().size()
                                + request.getReserveNames().getNamesCount(),
                        "reserved names");
            case CREATE_REGION ->
                require(limits, execution.state().regions().all().size() + 1L, "regions");
            case REGISTER_SYNCHRONIZATION_POINT ->
                require(limits, execution.points().points().size() + 1L, "synchronization points");
            default -> {}
        }
    }

    private static void require(Limits limits, long count, String things) {
        if (count > limits.get(Limit.MAX_OBJECTS)) {
            limits.require(Limit.MAX_OBJECTS, count, "The federation's " + things + " would be");
        }
    }
}
