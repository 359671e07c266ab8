package org.ordo.net.guard;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import org.ordo.net.wire.Credential;
import org.ordo.net.wire.Fault;

/** The two kinds of credentials that HLA 4 defines. */
public final class Credentials {
    public static final String PASSWORD_TYPE = "HLAplainTextPassword";
    public static final Credential NONE =
            Credential.newBuilder().setType("HLAnoCredentials").build();

    private Credentials() {}

    public static boolean isNone(Credential credential) {
        return credential.getType().isEmpty() || credential.getType().equals(NONE.getType());
    }

    /** Encodes a password as an HLAunicodeString. */
    public static Credential ofPassword(String password) {
        ByteBuffer data = ByteBuffer.allocate(Integer.BYTES + Character.BYTES * password.length());
        data.putInt(password.length()).asCharBuffer().put(password);
        return Credential.newBuilder()
                .setType(PASSWORD_TYPE)
                .setData(ByteString.copyFrom(data.array()))
                .build();
    }

    static String password(Credential credential) {
        if (isNone(credential)) {
            throw Fault.UNAUTHORIZED.because("The executive requires a password. Connect with HLAplainTextPassword,"
                    + " or give the setting password or passwordFile.");
        }
        ByteBuffer data = credential.getData().asReadOnlyByteBuffer();
        if (!credential.getType().equals(PASSWORD_TYPE)
                || data.remaining() < Integer.BYTES
                || (long) Character.BYTES * data.getInt() != data.remaining()) {
            throw Fault.INVALID_CREDENTIALS.because(
                    "The executive takes only credentials of type " + PASSWORD_TYPE + ", in an HLAunicodeString.");
        }
        return data.asCharBuffer().toString();
    }
}
