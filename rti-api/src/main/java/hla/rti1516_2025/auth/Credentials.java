package hla.rti1516_2025.auth;

import java.io.Serializable;

/** What a federate shows to prove who it is: bytes, and the name of their type. */
public class Credentials implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String type;
    private final byte[] data;

    public Credentials(String type, byte[] data) {
        this.type = type;
        this.data = data.clone();
    }

    /** Returns the name that says how to read the data. */
    public String getType() {
        return type;
    }

    /** Returns a copy of the data. */
    public byte[] getData() {
        return data.clone();
    }

    /** Leaves out the data, which is secret. */
    @Override
    public String toString() {
        return "Credentials[type=" + type + "]";
    }
}
