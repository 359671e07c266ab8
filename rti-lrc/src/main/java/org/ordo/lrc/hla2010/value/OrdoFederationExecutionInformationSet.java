package org.ordo.lrc.hla2010.value;

import hla.rti1516e.FederationExecutionInformation;
import hla.rti1516e.FederationExecutionInformationSet;
import java.util.LinkedHashSet;

/** Federation execution information, in the order of insertion. */
public final class OrdoFederationExecutionInformationSet extends LinkedHashSet<FederationExecutionInformation>
        implements FederationExecutionInformationSet {
    private static final long serialVersionUID = 1L;
}
