package org.ordo.system;

import hla.rti1516e.LogicalTime;
import hla.rti1516e.time.HLAinteger64Time;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** A callback that a federate has received. */
record Heard(String callback, List<Object> arguments) {
    <T> T argument(Class<T> type) {
        return find(type).orElseThrow();
    }

    String tag() {
        return new String(find(byte[].class).orElse(new byte[0]), StandardCharsets.UTF_8);
    }

    /** Gives the callback's name, and its tag and time if it has them: "receiveInteraction hello @5". */
    @Override
    public String toString() {
        String time = find(LogicalTime.class)
                .map(each -> " @" + (each instanceof HLAinteger64Time whole ? whole.getValue() : each))
                .orElse("");
        return callback + (tag().isEmpty() ? "" : " " + tag()) + time;
    }

    private <T> Optional<T> find(Class<T> type) {
        return arguments.stream().filter(type::isInstance).map(type::cast).findFirst();
    }
}
