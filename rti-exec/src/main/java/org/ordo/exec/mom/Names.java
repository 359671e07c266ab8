package org.ordo.exec.mom;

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

    private Names() {}
}
