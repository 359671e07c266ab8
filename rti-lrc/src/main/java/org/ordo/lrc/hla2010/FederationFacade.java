package org.ordo.lrc.hla2010;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.FederateAmbassador;
import hla.rti1516e.FederateHandle;
import hla.rti1516e.FederateHandleSet;
import hla.rti1516e.ResignAction;
import java.net.URL;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ordo.lrc.binding.ModuleFiles;
import org.ordo.lrc.binding.ReportedCallbacks;
import org.ordo.lrc.hla2010.value.OrdoFederateHandle;
import org.ordo.lrc.hla2010.value.OrdoFederateHandleSet;
import org.ordo.net.wire.CreateFederation;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.JoinFederation;
import org.ordo.net.wire.PointAchieved;
import org.ordo.net.wire.Request;
import org.ordo.net.wire.SynchronizationPoint;

/** Federation management (clause 4), apart from save and restore. */
interface FederationFacade extends Facade {
    @Override
    default void connect(FederateAmbassador federate, CallbackModel model) {
        connect(federate, model, "");
    }

    @Override
    default void connect(FederateAmbassador federate, CallbackModel model, String settings) {
        if (model == null) {
            throw Fault.UNSUPPORTED_CALLBACK_MODEL.because("The callback model is null.");
        }
        lrc().connect(
                        ReportedCallbacks.around(
                                FederateAmbassador.class,
                                In.present(federate, "federate ambassador"),
                                receiver -> new Callbacks(receiver, times(), DiscoveryForm.of(federate)),
                                lrc()),
                        model == CallbackModel.HLA_IMMEDIATE,
                        settings);
    }

    @Override
    default void disconnect() {
        lrc().disconnect();
    }

    @Override
    default void createFederationExecution(String federation, URL module) {
        create(federation, new URL[] {module}, null, null);
    }

    @Override
    default void createFederationExecution(String federation, URL[] modules) {
        create(federation, modules, null, null);
    }

    @Override
    default void createFederationExecution(String federation, URL[] modules, String timeType) {
        create(federation, modules, null, timeType);
    }

    @Override
    default void createFederationExecution(String federation, URL[] modules, URL mim) {
        create(federation, modules, mim, null);
    }

    @Override
    default void createFederationExecution(String federation, URL[] modules, URL mim, String timeType) {
        create(federation, modules, mim, timeType);
    }

    @Override
    default void destroyFederationExecution(String federation) {
        lrc().connection().destroy(In.federationName(federation));
    }

    @Override
    default void listFederationExecutions() {
        lrc().connection().listFederations();
    }

    @Override
    default FederateHandle joinFederationExecution(String type, String federation) {
        return join(JoinFederation.newBuilder(), type, federation, null);
    }

    @Override
    default FederateHandle joinFederationExecution(String type, String federation, URL[] modules) {
        return join(JoinFederation.newBuilder(), type, federation, modules);
    }

    @Override
    default FederateHandle joinFederationExecution(String name, String type, String federation) {
        return joinFederationExecution(name, type, federation, new URL[0]);
    }

    @Override
    default FederateHandle joinFederationExecution(String name, String type, String federation, URL[] modules) {
        JoinFederation.Builder request = JoinFederation.newBuilder();
        return join(
                In.present(name, "federate name").isEmpty() ? request : request.setFederateName(name),
                type,
                federation,
                modules);
    }

    @Override
    default void resignFederationExecution(ResignAction action) {
        lrc().connection().resign(In.directive(action));
    }

    @Override
    default void registerFederationSynchronizationPoint(String label, byte @Nullable [] tag) {
        registerFederationSynchronizationPoint(label, tag, new OrdoFederateHandleSet());
    }

    @Override
    default void registerFederationSynchronizationPoint(
            String label, byte @Nullable [] tag, FederateHandleSet federates) {
        SynchronizationPoint.Builder point = SynchronizationPoint.newBuilder()
                .setLabel(In.present(label, "label"))
                .setTag(In.tagString(tag));
        if (federates != null) {
            federates.forEach(federate -> point.addFederates(In.handle(federate)));
        }
        call(Request.newBuilder().setRegisterSynchronizationPoint(point));
    }

    @Override
    default void synchronizationPointAchieved(String label) {
        synchronizationPointAchieved(label, true);
    }

    @Override
    default void synchronizationPointAchieved(String label, boolean successfully) {
        call(Request.newBuilder()
                .setSynchronizationPointAchieved(PointAchieved.newBuilder()
                        .setLabel(In.present(label, "label"))
                        .setSuccessfully(successfully)));
    }

    private void create(String federation, URL @Nullable [] modules, @Nullable URL mim, @Nullable String timeType) {
        CreateFederation.Builder request = CreateFederation.newBuilder()
                .setFederation(In.federationName(federation))
                .setTimeType(Objects.requireNonNullElse(timeType, ""))
                .addAllModules(ModuleFiles.foms(modules));
        lrc().connection()
                .create(
                        mim == null
                                ? request.build()
                                : request.setMim(ModuleFiles.mim(mim)).build());
    }

    private FederateHandle join(
            JoinFederation.Builder request, String type, String federation, URL @Nullable [] modules) {
        request.setFederateType(In.present(type, "federate type"))
                .setFederation(In.federationName(federation))
                .addAllModules(ModuleFiles.foms(modules));
        return new OrdoFederateHandle(
                times().join(timeTypes -> lrc().connection().join(request, timeTypes))
                        .handle());
    }
}
