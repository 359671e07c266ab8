package hla.rti1516_2025;

import hla.rti1516_2025.exceptions.CouldNotDecode;
import hla.rti1516_2025.exceptions.FederateNotExecutionMember;
import hla.rti1516_2025.exceptions.NotConnected;
import hla.rti1516_2025.exceptions.RTIinternalError;
import java.io.Serializable;

/** Decodes parameter handles. */
public interface ParameterHandleFactory extends Serializable {
    /** Reads the handle that is encoded at the offset. */
    ParameterHandle decode(byte[] buffer, int offset)
            throws CouldNotDecode, FederateNotExecutionMember, NotConnected, RTIinternalError;
}
