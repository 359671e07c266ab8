package org.ordo.net.guard;

import org.ordo.net.wire.Credential;

/** What a client asks leave to do. Names that the operation does not have are empty. */
public record Petition(
        Operation operation, Credential credential, String federation, String federateName, String federateType) {
    /** The services that are authorized. */
    public enum Operation {
        CONNECT,
        CREATE,
        DESTROY,
        JOIN
    }

    public Petition(Operation operation, Credential credential, String federation) {
        this(operation, credential, federation, "", "");
    }

    /** Leaves the credential out. */
    @Override
    public String toString() {
        return operation + " " + federation;
    }
}
