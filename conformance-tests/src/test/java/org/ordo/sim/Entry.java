package org.ordo.sim;

/** An event with its place in virtual time. A call takes effect somewhere between its start and its end. */
record Entry(String federate, long startNs, long endNs, Event event) {
    Entry with(Event other) {
        return new Entry(federate, startNs, endNs, other);
    }

    @Override
    public String toString() {
        return "%11d %-6s %s".formatted(startNs, federate, event);
    }
}
