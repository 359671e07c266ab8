package org.ordo.lrc.hla2025.value;

import hla.rti1516_2025.FederationExecutionInformation;
import hla.rti1516_2025.FederationExecutionInformationSet;
import java.util.LinkedHashSet;

/** Federation execution information, in the order of insertion. */
public final class OrdoFederationExecutionInformationSet extends LinkedHashSet<FederationExecutionInformation>
        implements FederationExecutionInformationSet {
    private static final long serialVersionUID = 1L;

    @Override
    public OrdoFederationExecutionInformationSet clone() {
        return (OrdoFederationExecutionInformationSet) super.clone();
    }
}
