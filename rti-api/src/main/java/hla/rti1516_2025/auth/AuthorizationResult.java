package hla.rti1516_2025.auth;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The decision of an {@link Authorizer}. */
public class AuthorizationResult {
    /** The decision. */
    public final Code code;

    /** Its reason, for a person to read; may be empty. */
    public final String message;

    /** The decisions that there are. */
    public enum Code {
        AUTHORIZED,
        UNAUTHORIZED,
        INVALID_CREDENTIALS,
        AUTHORIZATION_ERROR
    }

    public AuthorizationResult(Code code) {
        this(code, "");
    }

    public AuthorizationResult(Code code, String message) {
        this.code = code;
        this.message = message;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AuthorizationResult that && code == that.code && Objects.equals(message, that.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, message);
    }

    @Override
    public String toString() {
        return "AuthorizationResult[code=" + code + ", message=" + message + "]";
    }
}
