package org.ordo.exec.mom;

import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ordo.exec.federation.Execution;
import org.ordo.exec.federation.SynchronizationService.Point;
import org.ordo.exec.state.FederationState;

/** The HLArequest interactions about the whole federation. */
final class FederationRequests {
    private static final String POINT_NAME = "HLAsyncPointName";
    private static final int MOVING_TO_POINT = 2;
    private static final int WAITING_FOR_REST = 3;

    private final FederationState state;
    private final Map<String, Point> points;
    private final Reports reports;

    FederationRequests(Execution execution, Reports reports) {
        this.reports = reports;
        state = execution.state();
        points = execution.points().points();
    }

    void addTo(Map<String, Consumer<Arguments>> table) {
        String request = Names.FEDERATION + "HLArequest.HLArequest";
        table.put(
                request + "SynchronizationPoints",
                sent -> reports.ofFederation(
                        "HLAreportSynchronizationPoints", Map.of("HLAsyncPoints", Encoded.texts(points.keySet()))));
        table.put(request + "SynchronizationPointStatus", this::pointStatus);
        table.put(
                request + "FOMmoduleData",
                sent -> reports.ofFederation(
                        "HLAreportFOMmoduleData",
                        Modules.report(Modules.distinct(state.models().modules()), sent)));
        table.put(
                request + "MIMdata",
                sent -> reports.ofFederation(
                        "HLAreportMIMdata",
                        standard -> Map.of("HLAMIMdata", Encoded.text(Modules.mimText(state.models(), standard)))));
    }

    /** Before HLA 4 the request has no parameter for the point, so without one it is about them all. */
    private void pointStatus(Arguments sent) {
        if (sent.has(POINT_NAME)) {
            reportStatus(sent.text(POINT_NAME));
        } else if (points.isEmpty()) {
            reportStatus("");
        } else {
            points.keySet().forEach(this::reportStatus);
        }
    }

    private void reportStatus(String label) {
        Point point = points.get(label);
        Stream<byte[]> statuses = point == null
                ? Stream.empty()
                : point.members().stream()
                        .map(federate -> Encoded.pair(
                                federate, point.awaited().contains(federate) ? MOVING_TO_POINT : WAITING_FOR_REST));
        reports.ofFederation(
                "HLAreportSynchronizationPointStatus",
                Map.of(POINT_NAME, Encoded.text(label), "HLAsyncPointFederates", Encoded.list(statuses)));
    }
}
