package hla.rti1516_2025;

import hla.rti1516_2025.exceptions.CouldNotDecode;
import hla.rti1516_2025.exceptions.FederateNotExecutionMember;
import hla.rti1516_2025.exceptions.NotConnected;
import hla.rti1516_2025.exceptions.RTIinternalError;
import java.io.Serializable;

/** Decodes object instance handles. */
public interface ObjectInstanceHandleFactory extends Serializable {
    /** Reads the handle that is encoded at the offset. */
    ObjectInstanceHandle decode(byte[] buffer, int offset)
            throws CouldNotDecode, FederateNotExecutionMember, NotConnected, RTIinternalError;
}
