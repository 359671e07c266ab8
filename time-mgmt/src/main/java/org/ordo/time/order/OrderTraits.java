package org.ordo.time.order;

/**
 * What Ordo has to know of a category.
 *
 * @param transportation the name of the transportation type by which federates choose it
 * @param reliable false when events may be lost; those that are not lost may then also overtake each other
 * @param relaySuffices whether the order in which the executive passes events on is all it needs to know. In topology
 *     {@code relay}, {@link DeliveryOrder#send} is then not called, and events are {@link Event#isRelayed}.
 * @param looksAhead whether every event that has reached the federate is to arrive before the next one is chosen
 * @param followsLogicalTime whether a constrained federate gets a timed event only up to the time that it has requested
 */
public record OrderTraits(
        String transportation,
        boolean reliable,
        boolean relaySuffices,
        boolean looksAhead,
        boolean followsLogicalTime) {}
