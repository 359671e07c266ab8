package org.ordo.exec.mom;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ordo.exec.state.Change;
import org.ordo.exec.state.FederationModel;
import org.ordo.exec.state.FederationState;
import org.ordo.exec.state.Member;
import org.ordo.fom.Switch;
import org.ordo.net.wire.ModuleFile;
import org.ordo.net.wire.SaveRequest;

/** The attributes of HLAmanager.HLAfederation. */
final class FederationAttributes {
    private FederationAttributes() {}

    static AttributeTable<FederationState> table() {
        AttributeTable<FederationState> table = new AttributeTable<>(Names.FEDERATION_CLASS);
        table.add("HLAfederationName", state -> Encoded.text(state.name()));
        table.add("HLARTIversion", state -> rtiVersion());
        table.add("HLAMIMdesignator", state -> Encoded.text(Modules.mimDesignator(state.models())));
        table.add(
                "HLAtimeImplementationName",
                state -> Encoded.text(state.timeDomain().name()));
        table.add(
                "HLAfederatesInFederation",
                state -> Encoded.handles(
                        state.members().stream().map(Member::handle).toList()),
                Change.MEMBERS);
        table.add(
                "HLAFOMmoduleDesignatorList",
                state -> Encoded.texts(Modules.distinct(state.models().modules()).stream()
                        .map(ModuleFile::getDesignator)
                        .toList()),
                Change.MODULES);
        table.addByStandard(
                "HLAcurrentFDD",
                (state, standard) ->
                        Encoded.text(state.models().model(standard).toXml(FederationModel.edition(standard))),
                Change.MODULES);
        table.add("HLAlastSaveName", state -> label(state.chronicle().lastSave()), Change.LAST_SAVE);
        table.add("HLAlastSaveTime", state -> time(state.chronicle().lastSave()), Change.LAST_SAVE);
        table.add("HLAnextSaveName", state -> label(state.chronicle().nextSave()), Change.NEXT_SAVE);
        table.add("HLAnextSaveTime", state -> time(state.chronicle().nextSave()), Change.NEXT_SAVE);
        table.add("HLAautoProvide", state -> Encoded.truth(state.isAutoProvide()), Change.AUTO_PROVIDE);
        addSwitch(table, "HLAadvisoriesUseKnownClass", Switch.ADVISORIES_USE_KNOWN_CLASS);
        addSwitch(table, "HLAdelaySubscriptionEvaluation", Switch.DELAY_SUBSCRIPTION_EVALUATION);
        addSwitch(table, "HLAnonRegulatedGrant", Switch.NON_REGULATED_GRANT);
        addSwitch(table, "HLAallowRelaxedDDM", Switch.ALLOW_RELAXED_DDM);
        return table;
    }

    private static void addSwitch(AttributeTable<FederationState> table, String name, Switch which) {
        table.add(name, state -> Encoded.truth(state.model().switches().isEnabled(which)));
    }

    static byte[] rtiVersion() {
        return Encoded.text("Ordo "
                + Objects.requireNonNullElse(
                        FederationAttributes.class.getPackage().getImplementationVersion(), "unpackaged"));
    }

    private static byte[] label(@Nullable SaveRequest save) {
        return save == null ? Encoded.undefined() : Encoded.text(save.getLabel());
    }

    private static byte[] time(@Nullable SaveRequest save) {
        return save == null
                ? Encoded.undefined()
                : Encoded.opaque(save.getTime().toByteArray());
    }
}
