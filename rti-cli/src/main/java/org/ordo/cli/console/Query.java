package org.ordo.cli.console;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.QueryStringDecoder;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request's parameters. Names travel here and not in the path, where a browser would resolve one like "..". */
final class Query {
    private final Map<String, List<String>> values;

    Query(QueryStringDecoder uri, List<String> known) throws HttpFailure {
        try {
            values = uri.parameters();
        } catch (IllegalArgumentException e) {
            throw wrong("The query has a % that two hexadecimal digits do not follow. Write it as %25.");
        }
        for (Map.Entry<String, List<String>> given : values.entrySet()) {
            if (!known.contains(given.getKey())) {
                throw wrong(uri.rawPath() + " has no parameter \"" + given.getKey() + "\". It takes "
                        + (known.isEmpty() ? "none" : String.join(", ", known)) + ".");
            }
            if (given.getValue().size() > 1) {
                throw wrong("The parameter " + given.getKey() + " is given more than once.");
            }
        }
    }

    @Nullable
    String optional(String name) {
        List<String> given = values.get(name);
        return given == null ? null : given.get(0);
    }

    String text(String name) throws HttpFailure {
        String value = optional(name);
        if (value == null) {
            throw wrong("The parameter " + name + " is missing.");
        }
        return value;
    }

    long number(String name, long least, long most, long otherwise) throws HttpFailure {
        String value = optional(name);
        String problem = name + " must be a whole number from " + least + " to " + most + ", not \"" + value + "\".";
        try {
            long number = value == null ? otherwise : Long.parseLong(value);
            if (number < least || number > most) {
                throw wrong(problem);
            }
            return number;
        } catch (NumberFormatException e) {
            throw wrong(problem);
        }
    }

    boolean flag(String name) throws HttpFailure {
        String value = optional(name);
        if (value != null && !value.equals("true") && !value.equals("false")) {
            throw wrong(name + " must be true or false, not \"" + value + "\".");
        }
        return "true".equals(value);
    }

    private static HttpFailure wrong(String sentence) {
        return new HttpFailure(HttpResponseStatus.BAD_REQUEST, sentence);
    }
}
