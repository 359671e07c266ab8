package org.ordo.lrc.core;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.HandleSet;
import org.ordo.fom.Switch;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.Discovery;
import org.ordo.net.wire.InstanceAttributes;
import org.ordo.net.wire.Request;

/**
 * Applies the callbacks about object instances, and cuts or drops those that the federate's own calls have overtaken:
 * it is never asked about an instance that it does not know, or to give up an attribute that it does not own.
 */
final class CallbackFilter {
    private final KnownObjects objects;
    private final Callback callback;

    private CallbackFilter(KnownObjects objects, Callback callback) {
        this.objects = objects;
        this.callback = callback;
    }

    static @Nullable Callback apply(Federate federate, Callback callback) {
        return callback.hasDiscover()
                ? discover(federate, callback)
                : new CallbackFilter(federate.objects(), callback).apply();
    }

    private @Nullable Callback apply() {
        return switch (callback.getServiceCase()) {
            case IN_SCOPE -> ifKnown(callback.getInScope().getObject());
            case OUT_OF_SCOPE -> ifKnown(callback.getOutOfScope().getObject());
            case OFFERED -> ifKnown(callback.getOffered().getObject());
            case OWNER -> ifKnown(callback.getOwner().getObject());
            case ATTRIBUTE_TRANSPORTATION ->
                ifKnown(callback.getAttributeTransportation().getObject());
            case ATTRIBUTE_TRANSPORTATION_CHANGED ->
                ifKnown(callback.getAttributeTransportationChanged().getObject());
            case PROVIDE_UPDATE ->
                cut(callback.getProvideUpdate(), object -> object.owned, Callback.Builder::setProvideUpdate);
            case UPDATES_OFF -> cut(callback.getUpdatesOff(), object -> object.owned, Callback.Builder::setUpdatesOff);
            case UPDATES_ON ->
                cut(
                        callback.getUpdatesOn().getAttributes(),
                        object -> object.owned,
                        (builder, owned) -> builder.setUpdatesOn(
                                callback.getUpdatesOn().toBuilder().setAttributes(owned)));
            case RELEASE_REQUESTED ->
                cut(
                        callback.getReleaseRequested(),
                        object -> object.owned.minus(object.divesting),
                        Callback.Builder::setReleaseRequested);
            case CONFIRMATION_REQUESTED ->
                cut(
                        callback.getConfirmationRequested(),
                        object -> object.divesting,
                        Callback.Builder::setConfirmationRequested);
            case ACQUIRED -> answered(callback.getAcquired(), true);
            case UNAVAILABLE -> answered(callback.getUnavailable(), false);
            case CANCELLATION_CONFIRMED -> answered(callback.getCancellationConfirmed(), false);
            default -> callback;
        };
    }

    private static @Nullable Callback discover(Federate federate, Callback callback) {
        Discovery discovery = callback.getDiscover();
        if (federate.declarations().subscribed(discovery.getObjectClass()).isEmpty()) {
            federate.uplink().remark(Request.newBuilder().setDeclineDiscovery(discovery.getObject()));
            return null;
        }
        federate.objects().add(new KnownObject(discovery.getObject(), discovery.getName(), discovery.getObjectClass()));
        return federate.isEnabled(Switch.CONVEY_PRODUCING_FEDERATE)
                ? callback
                : Callback.newBuilder()
                        .setDiscover(discovery.toBuilder().setProducerWithheld(true))
                        .build();
    }

    private @Nullable Callback ifKnown(long object) {
        return objects.find(object) == null ? null : callback;
    }

    private @Nullable Callback cut(
            InstanceAttributes subject,
            Function<KnownObject, HandleSet> stillTrue,
            BiFunction<Callback.Builder, InstanceAttributes, Callback.Builder> setter) {
        KnownObject object = objects.find(subject.getObject());
        HandleSet left = object == null
                ? HandleSet.EMPTY
                : HandleSet.of(subject.getAttributesList()).intersection(stillTrue.apply(object));
        return left.isEmpty()
                ? null
                : setter.apply(
                                Callback.newBuilder(),
                                subject.toBuilder()
                                        .clearAttributes()
                                        .addAllAttributes(left.toList())
                                        .build())
                        .build();
    }

    private @Nullable Callback answered(InstanceAttributes subject, boolean acquired) {
        KnownObject object = objects.find(subject.getObject());
        if (object == null) {
            return null;
        }
        object.claimsAnswered(subject.getAttributesList());
        if (acquired) {
            objects.acquired(object, HandleSet.of(subject.getAttributesList()));
        }
        return callback;
    }
}
