package org.ordo.net.resume;

import java.io.IOException;
import org.ordo.net.link.Dialer;
import org.ordo.net.link.Link;
import org.ordo.net.link.Receiver;

/** Opens links that dial again by themselves when their connection breaks. They lead to a {@link ResumingHub}. */
public record ResumingDialer(Dialer connections, Surroundings surroundings) implements Dialer {
    public ResumingDialer(Dialer connections) {
        this(connections, Machine.THIS);
    }

    @Override
    public Link dial(Receiver receiver) throws IOException {
        ResumingLink link = new ResumingLink(connections, surroundings, receiver);
        link.open();
        return link;
    }
}
