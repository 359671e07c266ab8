package org.ordo.cli.console;

import io.netty.handler.codec.http.HttpResponseStatus;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.ordo.exec.Executive;
import org.ordo.exec.inspect.Inspector;
import org.ordo.exec.inspect.ObjectPage;
import org.ordo.exec.inspect.ObjectQuery;
import org.ordo.exec.inspect.ObjectSearch;
import org.ordo.exec.inspect.Status;
import org.ordo.net.wire.Refusal;

/** What the routes of docs/console.md do. */
final class Api {
    private static final int DEFAULT_PAGE = 100;
    private static final int MAX_PAGE = 1000;
    private static final Map<String, String> OK = Map.of("status", "ok");

    private final Executive executive;
    private final Lanes lanes;

    Api(Executive executive, Duration patience) {
        this.executive = executive;
        lanes = new Lanes(executive, patience);
    }

    Answer health() {
        return lanes.askAll(inspector -> true).unresponsive().isEmpty()
                ? Answer.json(OK)
                : Answer.json(HttpResponseStatus.SERVICE_UNAVAILABLE, Map.of("status", "busy"));
    }

    Answer metrics() {
        return Answer.text(Metrics.CONTENT_TYPE, Metrics.of(lanes.askAll(Inspector::status)));
    }

    Answer federations() {
        return Answer.json(lanes.askAll(Inspector::summary));
    }

    Answer status(Query query) throws HttpFailure {
        String federation = query.optional("federation");
        Lanes.Survey<Status> survey = federation == null
                ? lanes.askAll(Inspector::status)
                : new Lanes.Survey<>(List.of(lanes.ask(federation, Inspector::status)), List.of());
        return Answer.json(survey);
    }

    Answer model(Query query) throws HttpFailure {
        return Answer.json(lanes.ask(query.text("federation"), Inspector::model));
    }

    Answer modelClass(Query query) throws HttpFailure {
        String name = query.text("class");
        return Answer.json(lanes.ask(query.text("federation"), inspector -> inspector.modelClass(name)));
    }

    Answer fom(Query query) throws HttpFailure {
        return Answer.text(
                "application/xml",
                lanes.ask(query.text("federation"), Inspector::fom).toXml());
    }

    Answer objects(Query query) throws HttpFailure {
        String federation = query.text("federation");
        ObjectQuery wanted = new ObjectQuery(
                Objects.requireNonNullElse(query.optional("search"), ""),
                query.optional("class"),
                query.optional("owner"),
                query.number("after", 0, Long.MAX_VALUE, 0),
                (int) query.number("limit", 1, MAX_PAGE, DEFAULT_PAGE));
        ObjectSearch search = lanes.ask(federation, inspector -> inspector.objects(wanted));
        Optional<ObjectPage> page = Optional.empty();
        while (page.isEmpty()) {
            page = lanes.ask(federation, inspector -> search.step());
        }
        return Answer.json(page.get());
    }

    Answer expel(Query query) throws HttpFailure {
        String federate = query.text("federate");
        lanes.change(query.text("federation"), controls -> controls.expel(federate));
        return Answer.json(OK);
    }

    Answer save(Query query) throws HttpFailure {
        String label = query.text("label");
        lanes.change(query.text("federation"), controls -> controls.save(label));
        return Answer.json(OK);
    }

    Answer destroy(Query query) throws HttpFailure {
        String federation = query.text("federation");
        if (query.flag("expel")) {
            lanes.change(federation, Inspector.Controls::expelAll);
        }
        try {
            executive.destroy(federation);
        } catch (Refusal refusal) {
            throw HttpFailure.of(refusal);
        }
        return Answer.json(OK);
    }
}
