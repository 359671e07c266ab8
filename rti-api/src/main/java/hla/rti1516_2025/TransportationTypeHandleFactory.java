package hla.rti1516_2025;

import hla.rti1516_2025.exceptions.CouldNotDecode;
import hla.rti1516_2025.exceptions.FederateNotExecutionMember;
import hla.rti1516_2025.exceptions.NotConnected;
import hla.rti1516_2025.exceptions.RTIinternalError;
import java.io.Serializable;

/** Decodes transportation type handles. */
public interface TransportationTypeHandleFactory extends Serializable {
    /** Reads the handle that is encoded at the offset. */
    TransportationTypeHandle decode(byte[] buffer, int offset)
            throws CouldNotDecode, FederateNotExecutionMember, NotConnected, RTIinternalError;

    /** Returns the handle of HLAbestEffort. */
    TransportationTypeHandle getHLAdefaultBestEffort() throws RTIinternalError;

    /** Returns the handle of HLAreliable. */
    TransportationTypeHandle getHLAdefaultReliable() throws RTIinternalError;
}
