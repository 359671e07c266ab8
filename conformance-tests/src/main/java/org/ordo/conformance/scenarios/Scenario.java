package org.ordo.conformance.scenarios;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.ordo.conformance.Api;

/** Marks a static method that takes a stage. Its name, spelt out in words, is the scenario's name. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@interface Scenario {
    /** The versions of the API whose standards ask for this. */
    Api[] only() default {Api.HLA_2010, Api.HLA_2025};
}
