package org.ordo.lrc.hla2010;

import org.ordo.lrc.core.Lrc;

/** The RTI ambassador: all of its service groups over one LRC. */
final class Ambassador
        implements FederationFacade,
                SaveFacade,
                DeclarationFacade,
                ObjectFacade,
                OwnershipFacade,
                ArbitrationFacade,
                TimeFacade,
                ClockFacade,
                RegionFacade,
                NameFacade,
                SupportFacade,
                CategoryFacade {
    private final Lrc lrc;
    private final Times times = new Times();

    Ambassador(Lrc lrc) {
        this.lrc = lrc;
    }

    @Override
    public Lrc lrc() {
        return lrc;
    }

    @Override
    public Times times() {
        return times;
    }
}
