package org.ordo.exec.mom;

/** A MOM interaction lacks a parameter, or has one that is not of its datatype. */
final class BadParameterException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    BadParameterException(String parameter, String finding) {
        super("The parameter " + parameter + " " + finding + ".", null, false, false);
    }
}
