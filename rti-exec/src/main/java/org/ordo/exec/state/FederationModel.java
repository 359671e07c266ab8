package org.ordo.exec.state;

import com.google.protobuf.ByteString;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ordo.fom.FomException;
import org.ordo.fom.FomModule;
import org.ordo.fom.ModuleSource;
import org.ordo.fom.ObjectModel;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.ModuleFile;
import org.ordo.net.wire.Refusal;

/** A federation's merged object model, with the modules that it was made from. Immutable. */
public final class FederationModel {
    private final @Nullable ModuleFile mim;
    private final List<List<ModuleFile>> loads;
    private final ObjectModel model;
    private final ByteString encoded;

    private FederationModel(@Nullable ModuleFile mim, List<List<ModuleFile>> loads, ObjectModel model) {
        this.mim = mim;
        this.loads = loads;
        this.model = model;
        encoded = ByteString.copyFrom(model.encode());
    }

    public static FederationModel create(@Nullable ModuleFile mim, List<ModuleFile> modules) {
        FomModule parsedMim = mim == null ? null : read(mim, Fault.ERROR_READING_MIM);
        List<FomModule> parsed = modules.stream()
                .map(file -> read(file, Fault.ERROR_READING_FDD))
                .toList();
        try {
            return new FederationModel(mim, List.of(modules), ObjectModel.create(parsedMim, parsed, false));
        } catch (FomException e) {
            throw refusal(e, Fault.ERROR_READING_FDD);
        }
    }

    /** Adds modules. Those that are loaded already are not even read, and with none left this model is returned. */
    public FederationModel extend(List<ModuleFile> modules) {
        List<ModuleFile> fresh = modules.stream()
                .filter(file ->
                        modules().stream().noneMatch(known -> known.getContent().equals(file.getContent())))
                .toList();
        if (fresh.isEmpty()) {
            return this;
        }
        List<FomModule> parsed =
                fresh.stream().map(file -> read(file, Fault.ERROR_READING_FDD)).toList();
        try {
            return new FederationModel(
                    mim, Stream.concat(loads.stream(), Stream.of(fresh)).toList(), model.extend(parsed, false));
        } catch (FomException e) {
            throw refusal(e, Fault.ERROR_READING_FDD);
        }
    }

    public ObjectModel model() {
        return model;
    }

    public ByteString encoded() {
        return encoded;
    }

    /** Gives the MIM that the creator supplied; null for the standard one. */
    public @Nullable ModuleFile mim() {
        return mim;
    }

    /** Gives the modules of the creation, and then those of each join that brought any. */
    public List<List<ModuleFile>> loads() {
        return loads;
    }

    public List<ModuleFile> modules() {
        return loads.stream().flatMap(List::stream).toList();
    }

    private static FomModule read(ModuleFile file, Fault unreadable) {
        try {
            return FomModule.read(
                    new ModuleSource(file.getDesignator(), file.getContent().toByteArray()));
        } catch (FomException e) {
            throw refusal(e, unreadable);
        }
    }

    private static Refusal refusal(FomException failure, Fault unreadable) {
        Fault fault = failure.kind() == FomException.Kind.INCONSISTENT ? Fault.INCONSISTENT_FDD : unreadable;
        return fault.because(String.valueOf(failure.getMessage()));
    }
}
