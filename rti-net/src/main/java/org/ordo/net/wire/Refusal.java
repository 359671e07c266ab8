package org.ordo.net.wire;

import java.util.Objects;

/** A service that was refused and has changed nothing. A binding turns it into the standard's exception. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Fault fault;

    Refusal(Fault fault, String cause) {
        super(cause, null, false, false);
        this.fault = fault;
    }

    public Fault fault() {
        return fault;
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }

    public Reply toReply() {
        return Reply.newBuilder()
                .setFault(fault.exceptionName())
                .setCause(getMessage())
                .build();
    }
}
