package org.ordo.lrc.service;

import com.google.protobuf.ByteString;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ordo.lrc.core.CallbackSink;
import org.ordo.lrc.core.Received;
import org.ordo.lrc.value.OrdoAttributeHandle;
import org.ordo.lrc.value.OrdoFederateHandle;
import org.ordo.lrc.value.OrdoInteractionClassHandle;
import org.ordo.lrc.value.OrdoMessageRetractionHandle;
import org.ordo.lrc.value.OrdoObjectClassHandle;
import org.ordo.lrc.value.OrdoObjectInstanceHandle;
import org.ordo.lrc.value.OrdoTransportationTypeHandle;
import org.ordo.net.wire.AttributeOwner;
import org.ordo.net.wire.AttributeTransportation;
import org.ordo.net.wire.Callback;
import org.ordo.net.wire.DataFrame;
import org.ordo.net.wire.InstanceAttributes;
import org.ordo.net.wire.InteractionTransportation;
import org.ordo.net.wire.MalformedFrameException;
import org.ordo.net.wire.NameList;
import org.ordo.net.wire.RestoreOrder;
import org.ordo.net.wire.SaveOrder;
import org.ordo.net.wire.UpdatesWanted;

/**
 * Invokes the federate ambassador's method for each of the core's callbacks that all versions of the API have alike.
 * They are found by name and number of parameters. A binding calls the others, and the frequent ones, directly.
 */
public abstract class ControlCallbacks implements CallbackSink {
    private static final ClassValue<Map<String, Method>> METHODS = new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> api) {
            return Stream.of(api.getMethods())
                    .collect(Collectors.toMap(
                            method -> method.getName() + method.getParameterCount(), method -> method));
        }
    };

    private final Map<String, Method> methods;
    private final Object federate;
    private final Dialect dialect;
    private final Times<?, ?, ?> times;

    protected <T> ControlCallbacks(Class<T> api, T federate, Dialect dialect, Times<?, ?, ?> times) {
        methods = METHODS.get(api);
        this.federate = federate;
        this.dialect = dialect;
        this.times = times;
    }

    @Override
    public void control(Callback call) throws Exception {
        switch (call.getServiceCase()) {
            case CONNECTION_LOST -> invoke("connectionLost", call.getConnectionLost());
            case FEDERATIONS -> invoke("reportFederationExecutions", dialect.federations(call.getFederations()));
            case POINT_REGISTERED -> invoke("synchronizationPointRegistrationSucceeded", call.getPointRegistered());
            case POINT_LABEL_NOT_UNIQUE ->
                pointRefused(call.getPointLabelNotUnique(), "SYNCHRONIZATION_POINT_LABEL_NOT_UNIQUE");
            case POINT_MEMBER_NOT_JOINED ->
                pointRefused(call.getPointMemberNotJoined(), "SYNCHRONIZATION_SET_MEMBER_NOT_JOINED");
            case POINT_ANNOUNCED ->
                invoke(
                        "announceSynchronizationPoint",
                        call.getPointAnnounced().getLabel(),
                        call.getPointAnnounced().getTag().toByteArray());
            case POINT_REACHED ->
                invoke(
                        "federationSynchronized",
                        call.getPointReached().getLabel(),
                        dialect.federates(call.getPointReached().getFederatesList()));
            case START_REGISTRATION ->
                invoke("startRegistrationForObjectClass", new OrdoObjectClassHandle(call.getStartRegistration()));
            case STOP_REGISTRATION ->
                invoke("stopRegistrationForObjectClass", new OrdoObjectClassHandle(call.getStopRegistration()));
            case INTERACTIONS_ON ->
                invoke("turnInteractionsOn", new OrdoInteractionClassHandle(call.getInteractionsOn()));
            case INTERACTIONS_OFF ->
                invoke("turnInteractionsOff", new OrdoInteractionClassHandle(call.getInteractionsOff()));
            case REGULATION_ENABLED ->
                invoke("timeRegulationEnabled", time(call.getRegulationEnabled().getTime()));
            case CONSTRAINT_ENABLED -> invoke("timeConstrainedEnabled", time(call.getConstraintEnabled()));
            case RETRACTION ->
                invoke(
                        "requestRetraction",
                        new OrdoMessageRetractionHandle(
                                call.getRetraction().getSender(),
                                call.getRetraction().getSerial()));
            default -> objects(call);
        }
    }

    /** Invokes a callback on attributes of an instance, which may have further arguments. */
    protected final void about(String callback, InstanceAttributes subject, Object... more) throws Exception {
        Object[] arguments = new Object[2 + more.length];
        arguments[0] = new OrdoObjectInstanceHandle(subject.getObject());
        arguments[1] = dialect.attributes(subject.getAttributesList());
        System.arraycopy(more, 0, arguments, 2, more.length);
        invoke(callback, arguments);
    }

    protected final void tagged(String callback, InstanceAttributes subject) throws Exception {
        about(callback, subject, subject.getTag().toByteArray());
    }

    /** Tells who owns an attribute or a set of them: a federate, nobody (0) or the RTI. */
    protected final void owner(AttributeOwner owner, Object attributes) throws Exception {
        Object object = new OrdoObjectInstanceHandle(owner.getObject());
        if (owner.getFederate() > 0) {
            invoke("informAttributeOwnership", object, attributes, new OrdoFederateHandle(owner.getFederate()));
        } else {
            invoke(owner.getFederate() == 0 ? "attributeIsNotOwned" : "attributeIsOwnedByRTI", object, attributes);
        }
    }

    /** Puts the values that the federate wants of a message into an API's map. */
    public static <H, M extends Map<H, byte[]>> M fill(M values, Received message, IntFunction<H> handles) {
        DataFrame frame = message.frame();
        for (int i = 0; i < frame.count(); i++) {
            if (message.wanted().contains(frame.handle(i))) {
                values.put(handles.apply(frame.handle(i)), frame.value(i));
            }
        }
        return values;
    }

    private void objects(Callback call) throws Exception {
        switch (call.getServiceCase()) {
            case NAME_RESERVED -> invoke("objectInstanceNameReservationSucceeded", call.getNameReserved());
            case NAME_NOT_RESERVED -> invoke("objectInstanceNameReservationFailed", call.getNameNotReserved());
            case NAMES_RESERVED ->
                invoke("multipleObjectInstanceNameReservationSucceeded", names(call.getNamesReserved()));
            case NAMES_NOT_RESERVED ->
                invoke("multipleObjectInstanceNameReservationFailed", names(call.getNamesNotReserved()));
            case IN_SCOPE -> about("attributesInScope", call.getInScope());
            case OUT_OF_SCOPE -> about("attributesOutOfScope", call.getOutOfScope());
            case PROVIDE_UPDATE -> tagged("provideAttributeValueUpdate", call.getProvideUpdate());
            case UPDATES_ON -> {
                UpdatesWanted wanted = call.getUpdatesOn();
                Object[] rate = wanted.hasUpdateRate() ? new Object[] {wanted.getUpdateRate()} : new Object[0];
                about("turnUpdatesOnForObjectInstance", wanted.getAttributes(), rate);
            }
            case UPDATES_OFF -> about("turnUpdatesOffForObjectInstance", call.getUpdatesOff());
            case OFFERED -> tagged("requestAttributeOwnershipAssumption", call.getOffered());
            case ACQUIRED -> tagged("attributeOwnershipAcquisitionNotification", call.getAcquired());
            case RELEASE_REQUESTED -> tagged("requestAttributeOwnershipRelease", call.getReleaseRequested());
            case CANCELLATION_CONFIRMED ->
                about("confirmAttributeOwnershipAcquisitionCancellation", call.getCancellationConfirmed());
            default -> transportations(call);
        }
    }

    private void transportations(Callback call) throws Exception {
        switch (call.getServiceCase()) {
            case ATTRIBUTE_TRANSPORTATION_CHANGED -> {
                AttributeTransportation done = call.getAttributeTransportationChanged();
                invoke(
                        "confirmAttributeTransportationTypeChange",
                        new OrdoObjectInstanceHandle(done.getObject()),
                        dialect.attributes(done.getAttributesList()),
                        new OrdoTransportationTypeHandle(done.getTransportation()));
            }
            case ATTRIBUTE_TRANSPORTATION -> {
                AttributeTransportation report = call.getAttributeTransportation();
                invoke(
                        "reportAttributeTransportationType",
                        new OrdoObjectInstanceHandle(report.getObject()),
                        new OrdoAttributeHandle(report.getAttributes(0)),
                        new OrdoTransportationTypeHandle(report.getTransportation()));
            }
            case INTERACTION_TRANSPORTATION_CHANGED -> {
                InteractionTransportation done = call.getInteractionTransportationChanged();
                invoke(
                        "confirmInteractionTransportationTypeChange",
                        new OrdoInteractionClassHandle(done.getInteractionClass()),
                        new OrdoTransportationTypeHandle(done.getTransportation()));
            }
            case INTERACTION_TRANSPORTATION -> {
                InteractionTransportation report = call.getInteractionTransportation();
                invoke(
                        "reportInteractionTransportationType",
                        new OrdoFederateHandle(report.getFederate()),
                        new OrdoInteractionClassHandle(report.getInteractionClass()),
                        new OrdoTransportationTypeHandle(report.getTransportation()));
            }
            default -> saves(call);
        }
    }

    private void saves(Callback call) throws Exception {
        switch (call.getServiceCase()) {
            case INITIATE_SAVE -> {
                SaveOrder order = call.getInitiateSave();
                if (order.hasTime()) {
                    invoke("initiateFederateSave", order.getLabel(), time(order.getTime()));
                } else {
                    invoke("initiateFederateSave", order.getLabel());
                }
            }
            case SAVED -> invoke("federationSaved");
            case NOT_SAVED -> invoke("federationNotSaved", dialect.saveFailure(call.getNotSaved()));
            case SAVE_STATUS ->
                invoke("federationSaveStatusResponse", (Object) dialect.saveStatuses(call.getSaveStatus()));
            case RESTORE_ACCEPTED -> invoke("requestFederationRestoreSucceeded", call.getRestoreAccepted());
            case RESTORE_REFUSED -> invoke("requestFederationRestoreFailed", call.getRestoreRefused());
            case RESTORE_BEGUN -> invoke("federationRestoreBegun");
            case INITIATE_RESTORE -> {
                RestoreOrder order = call.getInitiateRestore();
                invoke(
                        "initiateFederateRestore",
                        order.getLabel(),
                        order.getFederateName(),
                        new OrdoFederateHandle(order.getFederate()));
            }
            case RESTORED -> invoke("federationRestored");
            case NOT_RESTORED -> invoke("federationNotRestored", dialect.restoreFailure(call.getNotRestored()));
            case RESTORE_STATUS ->
                invoke("federationRestoreStatusResponse", (Object) dialect.restoreStatuses(call.getRestoreStatus()));
            default -> throw new MalformedFrameException("this LRC knows no callback " + call.getServiceCase());
        }
    }

    private void pointRefused(String label, String reason) throws Exception {
        invoke("synchronizationPointRegistrationFailed", label, dialect.pointFailure(reason));
    }

    private Object time(ByteString encoded) {
        return times.time(encoded.toByteArray());
    }

    private static Set<String> names(NameList list) {
        return new LinkedHashSet<>(list.getNamesList());
    }

    private void invoke(String callback, Object... arguments) throws Exception {
        try {
            Objects.requireNonNull(methods.get(callback + arguments.length), callback)
                    .invoke(federate, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof Exception thrown ? thrown : e;
        }
    }
}
