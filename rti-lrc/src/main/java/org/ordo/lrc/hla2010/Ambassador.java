package org.ordo.lrc.hla2010;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.InteractionClassHandle;
import hla.rti1516e.ObjectClassHandle;
import hla.rti1516e.ObjectInstanceHandle;
import java.net.URL;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ordo.api.Category;
import org.ordo.lrc.binding.ModuleFiles;
import org.ordo.lrc.binding.ReportedCallbacks;
import org.ordo.lrc.core.CallbackSink;
import org.ordo.lrc.core.Lrc;
import org.ordo.lrc.service.In;
import org.ordo.lrc.service.SharedAmbassador;
import org.ordo.net.wire.Standard;

/** What serves the 2010 RTI ambassador: the shared services, and those that differ in this version. */
final class Ambassador extends SharedAmbassador
        implements OwnershipFacade, ArbitrationFacade, SupportFacade, FactoryFacade {
    private final ApiTimes times = new ApiTimes();

    Ambassador(Lrc lrc) {
        super(lrc, Out.DIALECT, ModuleFiles.LOCAL, Standard.HLA_2010);
    }

    @Override
    public ApiTimes times() {
        return times;
    }

    public void connect(FederateAmbassador federate, CallbackModel model) {
        connect(federate, model, "");
    }

    public void connect(FederateAmbassador federate, CallbackModel model, String settings) {
        boolean immediate = In.isImmediate(model);
        CallbackSink sink = ReportedCallbacks.around(
                FederateAmbassador.class,
                In.present(federate, "federate ambassador"),
                receiver -> new Callbacks(receiver, times, DiscoveryForm.of(federate)),
                lrc());
        lrc().connect(sink, immediate, settings);
    }

    public void createFederationExecution(String federation, URL module) {
        create(federation, new URL[] {module}, null, null);
    }

    public void createFederationExecution(String federation, URL[] modules) {
        create(federation, modules, null, null);
    }

    public void createFederationExecution(String federation, URL[] modules, String timeType) {
        create(federation, modules, null, timeType);
    }

    public void createFederationExecution(String federation, URL[] modules, URL mim) {
        create(federation, modules, mim, null);
    }

    public void createFederationExecution(String federation, URL[] modules, URL mim, String timeType) {
        create(federation, modules, mim, timeType);
    }

    public void reserveMultipleObjectInstanceName(Set<String> names) {
        reserveMultipleObjectInstanceNames(names);
    }

    public void releaseMultipleObjectInstanceName(Set<String> names) {
        releaseMultipleObjectInstanceNames(names);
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
