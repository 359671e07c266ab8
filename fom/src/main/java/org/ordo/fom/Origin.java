package org.ordo.fom;

/** A place in a module, for messages. */
record Origin(String designator, int line) {
    FomException unreadable(String cause) {
        return new FomException(FomException.Kind.UNREADABLE, say(cause));
    }

    FomException inconsistent(String cause) {
        return new FomException(FomException.Kind.INCONSISTENT, say(cause));
    }

    String say(String remark) {
        return this + ": " + remark;
    }

    @Override
    public String toString() {
        return designator + ", line " + line;
    }
}
