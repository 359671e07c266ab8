package org.ordo.lrc.hla2025;

import com.google.protobuf.ByteString;
import hla.rti1516_2025.CallbackModel;
import hla.rti1516_2025.ConfigurationResult;
import hla.rti1516_2025.FederateAmbassador;
import hla.rti1516_2025.InteractionClassHandle;
import hla.rti1516_2025.ObjectClassHandle;
import hla.rti1516_2025.ObjectInstanceHandle;
import hla.rti1516_2025.RtiConfiguration;
import hla.rti1516_2025.auth.Credentials;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ordo.api.Category;
import org.ordo.lrc.binding.ModuleFiles;
import org.ordo.lrc.binding.ReportedCallbacks;
import org.ordo.lrc.core.CallbackSink;
import org.ordo.lrc.core.Lrc;
import org.ordo.lrc.service.In;
import org.ordo.lrc.service.SharedAmbassador;
import org.ordo.net.wire.Credential;
import org.ordo.net.wire.Standard;

/** What serves the 2025 RTI ambassador: the shared services, and those that differ in this version. */
final class Ambassador extends SharedAmbassador
        implements DirectedFacade, FactoryFacade, OwnershipFacade, SupportFacade, SwitchFacade {
    private final ApiTimes times = new ApiTimes();

    Ambassador(Lrc lrc, ModuleFiles modules, Standard standard) {
        super(lrc, Out.DIALECT, modules, standard);
    }

    @Override
    public ApiTimes times() {
        return times;
    }

    public ConfigurationResult connect(FederateAmbassador federate, CallbackModel model) {
        return connect(federate, model, null, null);
    }

    public ConfigurationResult connect(
            FederateAmbassador federate, CallbackModel model, @Nullable RtiConfiguration configuration) {
        return connect(federate, model, configuration, null);
    }

    public ConfigurationResult connect(
            FederateAmbassador federate, CallbackModel model, @Nullable Credentials credentials) {
        return connect(federate, model, null, credentials);
    }

    public ConfigurationResult connect(
            FederateAmbassador federate,
            CallbackModel model,
            @Nullable RtiConfiguration configuration,
            @Nullable Credentials credentials) {
        boolean immediate = In.isImmediate(model);
        CallbackSink sink = ReportedCallbacks.around(
                FederateAmbassador.class,
                In.present(federate, "federate ambassador"),
                receiver -> new Callbacks(receiver, times),
                lrc());
        Credential credential = credentials == null ? null : credential(credentials);
        return Configurations.connect(
                configuration, designator -> lrc().connect(sink, immediate, designator, credential));
    }

    private static Credential credential(Credentials given) {
        byte[] data = given.getData();
        return Credential.newBuilder()
                .setType(Objects.requireNonNullElse(given.getType(), ""))
                .setData(data == null ? ByteString.EMPTY : ByteString.copyFrom(data))
                .build();
    }

    public void createFederationExecution(String federation, String module) {
        create(federation, new String[] {module}, null, null);
    }

    public void createFederationExecution(String federation, String module, String timeType) {
        create(federation, new String[] {module}, null, timeType);
    }

    public void createFederationExecution(String federation, String[] modules) {
        create(federation, modules, null, null);
    }

    public void createFederationExecution(String federation, String[] modules, String timeType) {
        create(federation, modules, null, timeType);
    }

    public void createFederationExecutionWithMIM(String federation, String[] modules, String mim) {
        create(federation, modules, mim, null);
    }

    public void createFederationExecutionWithMIM(String federation, String[] modules, String mim, String timeType) {
        create(federation, modules, mim, timeType);
    }

    public String getHLAversion() {
        return "IEEE 1516-2025";
    }

    // These overloads differ in the kind of a handle alone, so they need this API's types.

    public void requestAttributeValueUpdate(ObjectInstanceHandle object, Set<?> attributes, byte @Nullable [] tag) {
        requestInstanceUpdate(object, attributes, tag);
    }

    public void requestAttributeValueUpdate(ObjectClassHandle objectClass, Set<?> attributes, byte @Nullable [] tag) {
        requestClassUpdate(objectClass, attributes, tag);
    }

    public void chooseCategory(ObjectClassHandle objectClass, @Nullable Category category) {
        chooseForObjects(objectClass, category);
    }

    public void chooseCategory(InteractionClassHandle interactionClass, @Nullable Category category) {
        chooseForInteractions(interactionClass, category);
    }
}
