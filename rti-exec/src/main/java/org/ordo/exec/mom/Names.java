package org.ordo.exec.mom;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ordo.fom.Switch;

/** The names in the MIM that several tables use. */
final class Names {
    static final String MANAGER = "HLAinteractionRoot.HLAmanager";
    static final String FEDERATE = MANAGER + ".HLAfederate.";
    static final String FEDERATION = MANAGER + ".HLAfederation.";
    static final String FEDERATE_REPORT = FEDERATE + "HLAreport.";
    static final String SERVICE_INVOCATION = "HLAreportServiceInvocation";
    static final String FEDERATE_CLASS = "HLAobjectRoot.HLAmanager.HLAfederate";
    static final String FEDERATION_CLASS = "HLAobjectRoot.HLAmanager.HLAfederation";
    static final String FEDERATE_PARAMETER = "HLAfederate";
    static final String FEDERATE_DIMENSION = "HLAfederate";
    static final String SERVICE_GROUP_DIMENSION = "HLAserviceGroup";
    static final String RECEIVE_ORDER_LENGTH = "HLAROlength";
    static final String AUTOMATIC_RESIGN = "HLAautomaticResignAction";

    /** A federate's switches, as attributes of HLAfederate and as parameters of HLAsetSwitches. */
    static final SortedMap<String, Switch> SWITCHES = Collections.unmodifiableSortedMap(new TreeMap<>(Map.of(
            "HLAconveyRegionDesignatorSets", Switch.CONVEY_REGION_DESIGNATOR_SETS,
            "HLAconveyProducingFederate", Switch.CONVEY_PRODUCING_FEDERATE,
            "HLAobjectClassRelevanceAdvisory", Switch.OBJECT_CLASS_RELEVANCE_ADVISORY,
            "HLAattributeRelevanceAdvisory", Switch.ATTRIBUTE_RELEVANCE_ADVISORY,
            "HLAattributeScopeAdvisory", Switch.ATTRIBUTE_SCOPE_ADVISORY,
            "HLAinteractionRelevanceAdvisory", Switch.INTERACTION_RELEVANCE_ADVISORY,
            "HLAserviceReporting", Switch.SERVICE_REPORTING,
            "HLAexceptionReporting", Switch.EXCEPTION_REPORTING,
            "HLAsendServiceReportsToFile", Switch.SEND_SERVICE_REPORTS_TO_FILE)));

    private Names() {}
}
