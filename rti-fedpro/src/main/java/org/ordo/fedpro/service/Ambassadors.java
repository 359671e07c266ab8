package org.ordo.fedpro.service;

import com.google.protobuf.Descriptors.FieldDescriptor;
import com.google.protobuf.DynamicMessage;
import hla.rti1516_2025.CallbackModel;
import hla.rti1516_2025.FederateAmbassador;
import hla.rti1516_2025.RTIambassador;
import hla.rti1516_2025.RtiConfiguration;
import hla.rti1516_2025.auth.Credentials;
import hla.rti1516_2025.exceptions.RTIexception;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ordo.fedpro.wire.BadMessageException;
import org.ordo.fedpro.wire.Choice;
import org.ordo.lrc.core.Lrc;
import org.ordo.lrc.hla2025.OrdoRtiFactory;
import org.ordo.lrc.value.OrdoTransportationTypeHandle;
import org.ordo.net.wire.Standard;

/** A remote federate's two ambassadors, over one LRC: calls go to the one, and the other encodes callbacks. */
final class Ambassadors {
    private final Lrc lrc;
    private final boolean evolved;
    private final RTIambassador rti;
    private final Membership membership;
    private final ToApi in;
    private final ToWire out;
    private final Consumer<byte[]> callbacks;
    private volatile boolean connected;

    Ambassadors(Lrc lrc, Modules modules, boolean evolved, Consumer<byte[]> callbacks) {
        this.lrc = lrc;
        this.evolved = evolved;
        this.callbacks = callbacks;
        rti = OrdoRtiFactory.ambassador(lrc, modules::read, evolved ? Standard.HLA_2010 : Standard.HLA_2025);
        membership = new Membership(lrc, evolved);
        in = new ToApi(modules);
        out = new ToWire(membership);
    }

    /** The callback model is the client's own affair: the gateway passes each callback on at once. */
    void connect(String settings, Credentials credentials) throws RTIexception {
        FederateAmbassador federate = (FederateAmbassador) Proxy.newProxyInstance(
                Ambassadors.class.getClassLoader(), new Class<?>[] {FederateAmbassador.class}, this::callback);
        boolean was = connected;
        // The connection may be lost before connect returns.
        connected = true;
        try {
            rti.connect(
                    federate,
                    CallbackModel.HLA_IMMEDIATE,
                    RtiConfiguration.createConfiguration().withAdditionalSettings(settings),
                    credentials);
        } catch (RTIexception | RuntimeException e) {
            connected = was;
            throw e;
        }
    }

    /** Makes any other call, and gives the service's result. */
    @Nullable
    Object call(Choice request) throws RTIexception, BadMessageException {
        Bindings.Call call = Objects.requireNonNull(Bindings.CALLS.get(request.alternative()));
        DynamicMessage content = request.content();
        @Nullable Object[] arguments = new Object[call.arguments().size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = in.argument(content, call.arguments().get(i));
        }
        boolean passive = call.active() != null && !(Boolean) content.getField(call.active());
        Object result = invoke(passive ? call.passive() : call.method(), arguments);
        if (call.method().getName().equals("joinFederationExecution")) {
            membership.joined(rti.getTimeFactory());
            in.useTimes(membership.times());
        } else if (call.method().getName().equals("disconnect")) {
            connected = false;
        } else if (result instanceof OrdoTransportationTypeHandle transportation) {
            membership.lookedUp(transportation);
        }
        return result;
    }

    /** Encodes an alternative of a response or a callback, from the values of its fields. */
    byte[] encode(FieldDescriptor alternative, @Nullable Object... values) {
        return new Choice(alternative, out.message(alternative.getMessageType(), values)).toBytes();
    }

    void keepToStandardTransportations() {
        membership.keepToStandardTransportations();
    }

    String takeRemark() {
        return in.takeRemark();
    }

    boolean isConnected() {
        return connected;
    }

    boolean isEvolved() {
        return evolved;
    }

    void close() {
        lrc.drop();
    }

    private @Nullable Object invoke(Method method, @Nullable Object[] arguments) throws RTIexception {
        try {
            return method.invoke(rti, arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof RTIexception refusal) {
                throw refusal;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e.getCause());
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private @Nullable Object callback(Object proxy, Method method, @Nullable Object @Nullable [] arguments)
            throws ReflectiveOperationException {
        FieldDescriptor callback = Bindings.CALLBACKS.get(method);
        if (callback == null) {
            return method.invoke(this, arguments);
        }
        if (method.getName().equals("connectionLost")) {
            connected = false;
        }
        callbacks.accept(encode(callback, arguments == null ? new Object[0] : arguments));
        return null;
    }
}
