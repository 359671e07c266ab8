package org.ordo.lrc.hla2025.value;

import hla.rti1516_2025.FederationExecutionMemberInformation;
import hla.rti1516_2025.FederationExecutionMemberInformationSet;
import java.util.LinkedHashSet;

/** Descriptions of joined federates, in the order of insertion. */
public final class OrdoFederationExecutionMemberInformationSet
        extends LinkedHashSet<FederationExecutionMemberInformation> implements FederationExecutionMemberInformationSet {
    private static final long serialVersionUID = 1L;

    @Override
    public OrdoFederationExecutionMemberInformationSet clone() {
        return (OrdoFederationExecutionMemberInformationSet) super.clone();
    }
}
