package org.ordo.lrc.service;

import org.ordo.lrc.binding.ModuleFiles;
import org.ordo.lrc.core.Lrc;
import org.ordo.net.wire.Standard;

/** The services that all versions of the API have, over one LRC. A binding's ambassador adds those of its own. */
public abstract class SharedAmbassador
        implements FederationServices,
                SaveServices,
                DeclarationServices,
                ObjectServices,
                OwnershipServices,
                TimeServices,
                RegionServices,
                NameServices,
                SupportServices,
                CategoryServices,
                ClockServices {
    private final Lrc lrc;
    private final Dialect dialect;
    private final ModuleFiles modules;
    private final Standard standard;

    protected SharedAmbassador(Lrc lrc, Dialect dialect, ModuleFiles modules, Standard standard) {
        this.lrc = lrc;
        this.dialect = dialect;
        this.modules = modules;
        this.standard = standard;
    }

    @Override
    public final Lrc lrc() {
        return lrc;
    }

    @Override
    public final Dialect dialect() {
        return dialect;
    }

    @Override
    public final ModuleFiles modules() {
        return modules;
    }

    @Override
    public final Standard standard() {
        return standard;
    }
}
