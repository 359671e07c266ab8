package org.ordo.fom;

/** A parameter of an interaction class. Its datatype is NA if no module gives one. */
public record Parameter(int handle, String name, String dataType) implements Named {}
