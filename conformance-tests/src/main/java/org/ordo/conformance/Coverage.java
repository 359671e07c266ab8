package org.ordo.conformance;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Which methods, callbacks and exceptions the scenarios that passed have exercised. */
public final class Coverage {
    private final Map<String, Integer> scenarios = new HashMap<>();

    public void add(Outcome outcome) {
        if (outcome.status() == Outcome.Status.PASSED) {
            outcome.exercised().forEach(event -> scenarios.merge(event, 1, Integer::sum));
        }
    }

    /** In how many scenarios the method succeeded, or the callback was examined. */
    public int scenarios(Service service) {
        return scenarios.getOrDefault(service.signature(), 0);
    }

    public boolean provoked(Service service, String exception) {
        return scenarios.containsKey(Service.refusal(service.signature(), exception));
    }

    public List<String> missedServices(Api api) {
        return Service.all(api).stream()
                .filter(service -> scenarios(service) == 0)
                .map(Service::signature)
                .toList();
    }

    public List<String> missedExceptions(Api api) {
        return Service.all(api).stream()
                .flatMap(service -> service.exceptions().stream()
                        .filter(exception -> !provoked(service, exception))
                        .map(exception -> Service.refusal(service.signature(), exception)))
                .toList();
    }
}
