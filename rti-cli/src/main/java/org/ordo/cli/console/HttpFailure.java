package org.ordo.cli.console;

import io.netty.handler.codec.http.HttpResponseStatus;
import java.util.Map;
import org.ordo.net.wire.Fault;
import org.ordo.net.wire.Refusal;

/** A request that cannot be served, with a sentence for its sender. */
final class HttpFailure extends Exception {
    private static final long serialVersionUID = 1L;

    private final int code;

    HttpFailure(HttpResponseStatus status, String sentence) {
        super(sentence, null, false, false);
        code = status.code();
    }

    static HttpFailure of(Refusal refusal) {
        boolean unknown =
                refusal.fault() == Fault.FEDERATION_EXECUTION_DOES_NOT_EXIST || refusal.fault() == Fault.NAME_NOT_FOUND;
        return new HttpFailure(
                unknown ? HttpResponseStatus.NOT_FOUND : HttpResponseStatus.CONFLICT, refusal.getMessage());
    }

    Answer answer() {
        return Answer.json(HttpResponseStatus.valueOf(code), Map.of("error", String.valueOf(getMessage())));
    }
}
