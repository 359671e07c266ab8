package org.ordo.sim;

/** What a federate did or was told, in the terms of the standard API. Logical times count ticks. */
sealed interface Event {
    /** A callback that the federate may get only while it knows the object, if it names one. */
    sealed interface AboutObject extends Event {
        String object();
    }

    /** An ownership callback. */
    sealed interface AboutSlot extends AboutObject {
        Slot slot();

        @Override
        default String object() {
            return slot().object();
        }
    }

    enum Scope {
        NOWHERE,
        IN_REGION,
        EVERYWHERE
    }

    record Joined() implements Event {}

    /** It publishes everything, and has its two regions. */
    record Prepared() implements Event {}

    /** It has given up its time roles, and from now on only answers. */
    record Finished() implements Event {}

    /** Nothing is on its way any more, and it has evoked every callback. */
    record Drained() implements Event {}

    record Left(boolean crashed, boolean deletes) implements Event {}

    record RegulationRequested(long lookahead) implements Event {}

    record RegulationEnabled(long time) implements Event {}

    record RegulationDisabled() implements Event {}

    record LookaheadModified(long lookahead) implements Event {}

    record ConstraintRequested() implements Event {}

    record ConstraintEnabled(long time) implements Event {}

    record ConstraintDisabled() implements Event {}

    record DeliverySwitched(boolean asynchronous) implements Event {}

    record AdvanceRequested(Mode mode, long time) implements Event {}

    record Granted(long time) implements Event {}

    record TimeTold(long time) implements Event {}

    record GaltTold(long time) implements Event {}

    record LitsTold(long time) implements Event {}

    record Subscribed(Topic topic, Scope scope) implements Event {}

    record RegionMoved(boolean forUpdates, Box box) implements Event {}

    record Associated(Slot slot, boolean withRegion) implements Event {}

    record Registered(String object) implements Event {}

    record Discovered(String object) implements Event {}

    record Sent(Message message, Box box) implements Event {}

    record Retracted(MessageId id) implements Event {}

    record Received(Message message, boolean inTimestampOrder) implements AboutObject {
        @Override
        public String object() {
            return message.object();
        }
    }

    record RetractionRequested(MessageId id) implements Event {}

    record Claimed(Slot slot, boolean ifAvailable) implements Event {}

    record CancellationRequested(Slot slot) implements Event {}

    record Negotiated(Slot slot, boolean offered) implements Event {}

    record Divested(Slot slot) implements Event {}

    /** It has answered a request, and is still the owner. */
    record Kept(Slot slot) implements Event {}

    record Acquired(Slot slot) implements AboutSlot {}

    /** The attribute is unavailable, or the cancellation is confirmed. */
    record ClaimEnded(Slot slot, boolean cancelled) implements AboutSlot {}

    /** It is asked to release the attribute, or to confirm its divestiture. */
    record Asked(Slot slot, boolean toConfirm) implements AboutSlot {}

    record Offered(Slot slot) implements AboutSlot {}

    /** The owner is null if there is none. */
    record OwnerTold(Slot slot, String owner) implements AboutSlot {}
}
