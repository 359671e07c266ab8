package org.ordo.net.link;

/** The service through which an LRC finds the executive inside its own JVM, without depending on it. */
public interface EmbeddedExecutive extends Dialer {}
