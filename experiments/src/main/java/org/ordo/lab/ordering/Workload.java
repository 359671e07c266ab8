package org.ordo.lab.ordering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The script that an experiment file describes, at one value of its swept parameter. It keeps no state of a run. */
final class Workload implements Script {
    private static final double MOST_DELAY_MS = 60_000;
    private static final double MOST_DURATION_MS = 86_400_000;

    private final List<String> federates;
    private final Map<String, String> parameters;
    private final Map<String, List<String>> subscriptions = new HashMap<>();
    private final Set<String> sentKinds = new LinkedHashSet<>();
    private final Map<List<String>, Link> links = new HashMap<>();
    private final List<Source> sources = new ArrayList<>();
    private final List<Reply> replies = new ArrayList<>();
    private Link otherLinks = new Link(70 * MS, 50 * MS);
    private long chosenStepNs;
    private long durationNs = 60_000 * MS;

    private record Source(String federate, String kind, long periodNs) {}

    private record Reply(String federate, String cause, String effect, double probability) {}

    /** Takes the parameters' values by their names, which begin with {@code $}. */
    Workload(List<String> federates, List<Statement> statements, Map<String, String> parameters) {
        this.federates = federates;
        this.parameters = parameters;
        // What is sent decides what may be subscribed to, and that what may be replied to.
        for (Statement each : statements) {
            switch (each.key()) {
                case "every" ->
                    sentKinds.add(
                            each.name(each.shaped("every FEDERATE KIND").words().get(2)));
                case "reply" ->
                    sentKinds.add(each.name(
                            each.shaped("reply FEDERATE CAUSE EFFECT").words().get(3)));
                default -> {}
            }
        }
        statements.stream().filter(each -> each.key().equals("subscribe")).forEach(this::subscribe);
        statements.forEach(this::take);
    }

    private void subscribe(Statement line) {
        line.names().forEach(kind -> line.oneOf(kinds(), kind));
        subscriptions.put(federate(line.shaped("subscribe FEDERATE")), line.names());
    }

    private void take(Statement line) {
        List<String> words = line.words();
        switch (line.key()) {
            case "duration" -> durationNs = nanoseconds(line.shaped("duration"), line.value(), 1, MOST_DURATION_MS);
            case "every" ->
                sources.add(new Source(
                        federate(line), words.get(2), nanoseconds(line, line.value(), 0.001, MOST_DURATION_MS)));
            case "reply" -> {
                String federate = federate(line);
                if (!subscriptions.getOrDefault(federate, List.of()).contains(words.get(2))) {
                    throw line.expected("a kind that " + federate + " subscribes to", words.get(2));
                }
                replies.add(new Reply(federate, words.get(2), words.get(3), number(line, line.value(), 0, 1)));
            }
            case "step" -> chosenStepNs = nanoseconds(line.shaped("step"), line.value(), 1, MOST_DELAY_MS);
            case "link" -> takeLink(line);
            default -> {}
        }
    }

    private void takeLink(Statement line) {
        String[] parts = line.value().split("\\+", 2);
        Link delay = new Link(
                nanoseconds(line, parts[0], 0, MOST_DELAY_MS),
                parts.length == 1 ? 0 : nanoseconds(line, parts[1], 0, MOST_DELAY_MS));
        if (line.words().size() == 1) {
            otherLinks = delay;
            return;
        }
        List<String> ends = line.shaped("link FROM TO").words().subList(1, 3);
        ends.forEach(end -> line.oneOf(
                Stream.concat(federates.stream(), Stream.of(EXECUTIVE)).toList(), end));
        links.put(ends, delay);
    }

    private String federate(Statement line) {
        return line.oneOf(federates, line.words().get(1));
    }

    private long nanoseconds(Statement line, String text, double leastMs, double mostMs) {
        return Math.round(number(line, text, leastMs, mostMs) * (double) MS);
    }

    private double number(Statement line, String text, double least, double most) {
        return line.number(parameters.getOrDefault(text.strip(), text.strip()), least, most);
    }

    @Override
    public List<Role> roles() {
        return federates.stream()
                .map(name -> new Role(name, subscriptions.getOrDefault(name, List.of())))
                .toList();
    }

    @Override
    public List<String> kinds() {
        return List.copyOf(sentKinds);
    }

    @Override
    public Link link(String from, String to) {
        return links.getOrDefault(List.of(from, to), otherLinks);
    }

    @Override
    public long stepNs() {
        return chosenStepNs > 0 ? chosenStepNs : Script.super.stepNs();
    }

    @Override
    public void begin(Run run) {
        sources.forEach(source -> sendAt(run, source, run.random().nextLong(source.periodNs())));
    }

    @Override
    public void onMessage(Run run, String federate, String kind, int subject) {
        for (Reply reply : replies) {
            if (reply.federate().equals(federate)
                    && reply.cause().equals(kind)
                    && run.random().nextDouble() < reply.probability()) {
                run.send(federate, reply.effect(), 0);
            }
        }
    }

    private void sendAt(Run run, Source source, long timeNs) {
        if (timeNs < durationNs) {
            run.at(source.federate(), timeNs, () -> {
                run.send(source.federate(), source.kind(), 0);
                sendAt(run, source, timeNs + source.periodNs());
            });
        }
    }
}
