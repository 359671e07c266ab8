package org.ordo.lab.trace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** What each federate sent and was handed, in an order in which every send precedes its deliveries. */
public final class Trace {
    private final List<String> federates;
    private final List<Message> messages = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();

    /** A message. Messages and federates are numbered from 0. */
    public record Message(int id, int sender, String label, long sentNs) {}

    /** A send or a delivery, at one federate. */
    public record Step(boolean isSend, int federate, Message message, long timeNs) {}

    public Trace(List<String> federates) {
        this.federates = List.copyOf(federates);
    }

    /** Records a send, and gives the message's number. */
    public int send(int federate, String label, long timeNs) {
        Message message = new Message(messages.size(), federate, label, timeNs);
        messages.add(message);
        steps.add(new Step(true, federate, message, timeNs));
        return message.id();
    }

    public void deliver(int federate, int message, long timeNs) {
        steps.add(new Step(false, federate, messages.get(message), timeNs));
    }

    public List<String> federates() {
        return federates;
    }

    public List<Message> messages() {
        return Collections.unmodifiableList(messages);
    }

    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    /** Gives the labels of the messages that a federate was handed, in that order. */
    public List<String> heardBy(String federate) {
        int index = federates.indexOf(federate);
        return steps.stream()
                .filter(step -> !step.isSend() && step.federate() == index)
                .map(step -> step.message().label())
                .toList();
    }
}
