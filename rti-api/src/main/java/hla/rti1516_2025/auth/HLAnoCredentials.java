package hla.rti1516_2025.auth;

/** The credentials of a federate that has none. */
public class HLAnoCredentials extends Credentials {
    /** The type of these credentials. */
    public static final String HLA_NO_CREDENTIALS_TYPE = "HLAnoCredentials";

    private static final long serialVersionUID = 1L;

    public HLAnoCredentials() {
        super(HLA_NO_CREDENTIALS_TYPE, new byte[0]);
    }
}
