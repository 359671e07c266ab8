package hla.rti1516_2025;

import hla.rti1516_2025.encoding.EncoderFactory;
import hla.rti1516_2025.exceptions.RTIinternalError;

/** The entry point of one RTI, which {@link RtiFactoryFactory} finds. */
public interface RtiFactory {
    /** Returns the maker of data elements. */
    EncoderFactory getEncoderFactory() throws RTIinternalError;

    /** Returns a new ambassador, not yet connected. */
    RTIambassador getRtiAmbassador() throws RTIinternalError;

    /** Returns the name by which this RTI is found. */
    String rtiName();

    /** Returns this RTI's version. */
    String rtiVersion();
}
