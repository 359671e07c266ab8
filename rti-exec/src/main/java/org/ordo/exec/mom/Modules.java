package org.ordo.exec.mom;

import com.google.protobuf.ByteString;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ordo.exec.state.FederationModel;
import org.ordo.fom.Edition;
import org.ordo.fom.FomException;
import org.ordo.fom.ModuleSource;
import org.ordo.fom.ObjectModel;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.JoinedModule;
import org.ordo.net.wire.ModuleFile;
import org.ordo.net.wire.Standard;

/** The FOM modules and the MIM as the MOM lists and reports them. */
final class Modules {
    private static final String INDICATOR = "HLAFOMmoduleIndicator";

    private Modules() {}

    /** Keeps the first of modules with the same content. */
    static List<ModuleFile> distinct(List<ModuleFile> modules) {
        Set<ByteString> seen = new HashSet<>();
        return modules.stream().filter(module -> seen.add(module.getContent())).toList();
    }

    /** Refers to a joining federate's modules, so that a thousand members do not keep a thousand copies. */
    static List<JoinedModule> joined(List<ModuleFile> named, FederationModel models) {
        List<ByteString> contents =
                models.modules().stream().map(ModuleFile::getContent).toList();
        return distinct(named).stream()
                .map(module -> JoinedModule.newBuilder()
                        .setDesignator(module.getDesignator())
                        .setIndex(contents.indexOf(module.getContent()))
                        .build())
                .toList();
    }

    /** Gives the parameters that report the requested one of these modules. */
    static Map<String, byte[]> report(List<ModuleFile> modules, Arguments request) {
        int index = request.integer(INDICATOR, 0, Integer.MAX_VALUE);
        if (index >= modules.size()) {
            throw Fault.NAME_NOT_FOUND.because(
                    "There is no module " + index + " among the " + modules.size() + ", which are counted from 0.");
        }
        return Map.of(INDICATOR, Encoded.integer(index), "HLAFOMmoduleData", Encoded.text(text(modules.get(index))));
    }

    static String mimDesignator(FederationModel models) {
        ModuleFile mim = models.mim();
        return mim == null ? "HLAstandardMIM" : mim.getDesignator();
    }

    static String mimText(FederationModel models, Standard reader) {
        Edition edition = FederationModel.edition(reader);
        ModuleFile mim = models.mim();
        return mim == null ? ObjectModel.standardMim(edition).toXml(edition) : text(mim);
    }

    private static String text(ModuleFile module) {
        try {
            return new ModuleSource(module.getDesignator(), module.getContent().toByteArray()).text();
        } catch (FomException e) {
            throw Fault.ERROR_READING_FDD.because(String.valueOf(e.getMessage()));
        }
    }
}
