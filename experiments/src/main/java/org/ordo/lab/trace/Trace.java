package org.ordo.lab.trace;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/** What each federate sent and was handed, in an order in which every send precedes its deliveries. */
public final class Trace {
    private final List<String> federates;
    private final List<Message> messages = new ArrayList<>();
    private final Steps steps = new Steps();

    /** A message. Messages and federates are numbered from 0. */
    public record Message(int id, int sender, String label, long sentNs) {}

    /** A send or a delivery, at one federate. */
    public record Step(boolean isSend, int federate, Message message, long timeNs) {}

    /** Keeps steps as numbers, since a run makes tens of thousands that the collector would have to copy. */
    private final class Steps extends AbstractList<Step> implements RandomAccess {
        /** For each step its time; and then its message, its federate and whether it is a send, in one number. */
        private long[] numbers = new long[64];

        private int size;

        void append(boolean isSend, int federate, int message, long timeNs) {
            if (2 * size == numbers.length) {
                numbers = Arrays.copyOf(numbers, 2 * numbers.length);
            }
            numbers[2 * size] = timeNs;
            numbers[2 * size++ + 1] = ((long) message << Integer.SIZE) | ((long) federate << 1) | (isSend ? 1 : 0);
        }

        @Override
        public Step get(int index) {
            long packed = numbers[2 * Objects.checkIndex(index, size) + 1];
            return new Step(
                    (packed & 1) != 0,
                    (int) packed >>> 1,
                    messages.get((int) (packed >>> Integer.SIZE)),
                    numbers[2 * index]);
        }

        @Override
        public int size() {
            return size;
        }
    }

    public Trace(List<String> federates) {
        this.federates = List.copyOf(federates);
    }

    /** Records a send, and gives the message's number. */
    public int send(int federate, String label, long timeNs) {
        Message message = new Message(messages.size(), federate, label, timeNs);
        messages.add(message);
        steps.append(true, federate, message.id(), timeNs);
        return message.id();
    }

    public void deliver(int federate, int message, long timeNs) {
        steps.append(false, federate, message, timeNs);
    }

    public List<String> federates() {
        return federates;
    }

    public Message message(int id) {
        return messages.get(id);
    }

    public List<Message> messages() {
        return Collections.unmodifiableList(messages);
    }

    public List<Step> steps() {
        return steps;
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
