package org.ordo.exec.state;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.Edition;
import org.ordo.fom.FomException;
import org.ordo.fom.FomModule;
import org.ordo.fom.ModuleSource;
import org.ordo.fom.ObjectModel;
import org.ordo.net.guard.Limit;
import org.ordo.net.guard.Limits;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.ModuleFile;
import org.ordo.net.wire.Refusal;
import org.ordo.net.wire.SavedLoad;
import org.ordo.net.wire.Standard;

/**
 * A federation's merged object model, with the modules that it was made from. Once HLA 4 is involved it has the MOM of
 * both standards, and each federate is shown its own. Immutable.
 */
public final class FederationModel {
    private final @Nullable ModuleFile mim;
    private final List<SavedLoad> loads;
    private final ObjectModel model;
    private final boolean hla4;
    private final Shown shown2010;
    private final Shown shown2025;

    private record Shown(ObjectModel model, ByteString encoded) {
        Shown(ObjectModel model) {
            this(model, ByteString.copyFrom(model.encode()));
        }
    }

    private FederationModel(@Nullable ModuleFile mim, List<SavedLoad> loads, ObjectModel model) throws FomException {
        this.mim = mim;
        this.loads = loads;
        this.model = model;
        hla4 = loads.stream().anyMatch(load -> load.getStandard() == Standard.HLA_2025);
        shown2010 = new Shown(hla4 ? model.seenBy(Edition.HLA_2010) : model);
        shown2025 = hla4 ? new Shown(model.seenBy(Edition.HLA_2025)) : shown2010;
    }

    public static FederationModel create(@Nullable ModuleFile mim, List<ModuleFile> modules) {
        return create(mim, modules, Standard.HLA_2010, Limits.DEFAULT);
    }

    public static FederationModel create(
            @Nullable ModuleFile mim, List<ModuleFile> modules, Standard creator, Limits limits) {
        requireWithin(
                limits, Stream.concat(Stream.ofNullable(mim), modules.stream()).toList());
        boolean hla4 = creator == Standard.HLA_2025;
        FomModule parsedMim = mim == null
                ? null
                : read(mim, Fault.ERROR_READING_MIM, hla4 ? Fault.INVALID_MIM : Fault.ERROR_READING_MIM, limits);
        List<FomModule> parsed = read(modules, hla4, limits);
        try {
            return new FederationModel(
                    mim, List.of(load(modules, creator)), ObjectModel.create(parsedMim, parsed, hla4));
        } catch (FomException e) {
            throw refusal(e, Fault.ERROR_READING_FDD);
        }
    }

    public static Edition edition(Standard standard) {
        return standard == Standard.HLA_2025 ? Edition.HLA_2025 : Edition.HLA_2010;
    }

    /** Tells whether a joining federate brings nothing new. One with more modules than are loaded is not searched. */
    public boolean covers(List<ModuleFile> modules, Standard joiner) {
        return (hla4 || joiner != Standard.HLA_2025)
                && modules.size() <= modules().size()
                && fresh(modules).isEmpty();
    }

    /**
     * Adds what a joining federate brings: its modules, and its standard's MOM. Modules that are loaded already are not
     * even read, and with nothing new this model is returned.
     */
    public FederationModel extend(List<ModuleFile> modules, Standard joiner, Limits limits) {
        boolean hla4Api = joiner == Standard.HLA_2025;
        limits.require(Limit.MAX_FOM_MODULES, modules.size(), "The federate names", Fault.ERROR_READING_FDD);
        List<ModuleFile> fresh = fresh(modules);
        if (fresh.isEmpty() && (hla4 || !hla4Api)) {
            return this;
        }
        requireWithin(
                limits,
                Stream.of(Stream.ofNullable(mim), modules().stream(), fresh.stream())
                        .flatMap(files -> files)
                        .toList());
        List<FomModule> parsed = read(fresh, hla4Api, limits);
        try {
            return new FederationModel(
                    mim,
                    Stream.concat(loads.stream(), Stream.of(load(fresh, joiner)))
                            .toList(),
                    (hla4Api ? model.withBothMoms() : model).extend(parsed, hla4Api));
        } catch (FomException e) {
            throw refusal(e, Fault.ERROR_READING_FDD);
        }
    }

    /** Gives the executive's own model, which has all that any federate is shown. */
    public ObjectModel model() {
        return model;
    }

    public ObjectModel model(Standard standard) {
        return shown(standard).model();
    }

    public ByteString encoded(Standard standard) {
        return shown(standard).encoded();
    }

    /** Gives the standards that its federates may speak. */
    public List<Standard> standards() {
        return hla4 ? List.of(Standard.HLA_2010, Standard.HLA_2025) : List.of(Standard.HLA_2010);
    }

    /** Gives the MIM that the creator supplied; null for the standard one. */
    public @Nullable ModuleFile mim() {
        return mim;
    }

    /** Gives the modules of the creation, and then those of each join that changed the model. */
    public List<SavedLoad> loads() {
        return loads;
    }

    public List<ModuleFile> modules() {
        return loads.stream().flatMap(load -> load.getModulesList().stream()).toList();
    }

    private List<ModuleFile> fresh(List<ModuleFile> modules) {
        List<ByteString> known = modules().stream().map(ModuleFile::getContent).toList();
        return modules.stream()
                .filter(file -> !known.contains(file.getContent()))
                .toList();
    }

    private static void requireWithin(Limits limits, List<ModuleFile> files) {
        long bytes = files.stream().mapToLong(file -> file.getContent().size()).sum();
        limits.require(Limit.MAX_FOM_MODULES, files.size(), "The federation would have", Fault.ERROR_READING_FDD);
        limits.require(Limit.MAX_FOM_BYTES, bytes, "The federation's modules would have", Fault.ERROR_READING_FDD);
    }

    private Shown shown(Standard standard) {
        return standard == Standard.HLA_2025 ? shown2025 : shown2010;
    }

    private static SavedLoad load(List<ModuleFile> modules, Standard standard) {
        return SavedLoad.newBuilder()
                .addAllModules(modules)
                .setStandard(standard)
                .build();
    }

    private static List<FomModule> read(List<ModuleFile> files, boolean hla4, Limits limits) {
        return files.stream()
                .map(file ->
                        read(file, Fault.ERROR_READING_FDD, hla4 ? Fault.INVALID_FOM : Fault.ERROR_READING_FDD, limits))
                .toList();
    }

    private static FomModule read(ModuleFile file, Fault unreadable, Fault invalid, Limits limits) {
        try {
            return FomModule.read(
                    new ModuleSource(file.getDesignator(), file.getContent().toByteArray()),
                    limits.get(Limit.MAX_FOM_DEPTH));
        } catch (FomException e) {
            throw refusal(e, e.isWellFormed() ? invalid : unreadable);
        }
    }

    private static Refusal refusal(FomException failure, Fault unreadable) {
        Fault fault = failure.kind() == FomException.Kind.INCONSISTENT ? Fault.INCONSISTENT_FDD : unreadable;
        return fault.because(String.valueOf(failure.getMessage()));
    }
}
