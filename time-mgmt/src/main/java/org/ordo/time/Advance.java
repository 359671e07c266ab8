package org.ordo.time;

/** A request for a later logical time. */
public record Advance(AdvanceMode mode, Time time) {}
