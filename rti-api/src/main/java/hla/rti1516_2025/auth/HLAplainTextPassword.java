package hla.rti1516_2025.auth;

import java.nio.ByteBuffer;

/** A password, encoded as an HLAunicodeString. */
public class HLAplainTextPassword extends Credentials {
    /** The type of these credentials. */
    public static final String HLA_PLAIN_TEXT_PASSWORD_TYPE = "HLAplainTextPassword";

    private static final long serialVersionUID = 1L;

    public HLAplainTextPassword(String password) {
        this(encode(password));
    }

    /** Takes a password that is already encoded. */
    public HLAplainTextPassword(byte[] data) {
        super(HLA_PLAIN_TEXT_PASSWORD_TYPE, data);
    }

    /**
     * Returns the password.
     *
     * @throws IllegalArgumentException if the data is not an HLAunicodeString
     */
    public String decode() {
        ByteBuffer data = ByteBuffer.wrap(getData());
        if (data.remaining() < Integer.BYTES || (long) data.getInt() * Character.BYTES != data.remaining()) {
            throw new IllegalArgumentException("The password is not encoded as an HLAunicodeString");
        }
        return data.asCharBuffer().toString();
    }

    private static byte[] encode(String password) {
        ByteBuffer data = ByteBuffer.allocate(Integer.BYTES + password.length() * Character.BYTES);
        data.putInt(password.length()).asCharBuffer().put(password);
        return data.array();
    }
}
