package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.RTIambassador;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.ordo.net.wire.Fault;

class FaultTest {
    @Test
    void theFaultsAreExactlyTheExceptionsThatServicesDeclare() {
        Set<String> declared = Stream.of(RTIambassador.class.getMethods())
                .flatMap(method -> Stream.of(method.getExceptionTypes()))
                .map(Class::getSimpleName)
                .collect(Collectors.toSet());

        Set<String> added = Stream.of(hla.rti1516_2025.RTIambassador.class.getMethods())
                .flatMap(method -> Stream.of(method.getExceptionTypes()))
                .map(Class::getSimpleName)
                .collect(Collectors.toSet());
        added.addAll(declared);
        assertThat(Stream.of(Fault.values()).map(Fault::exceptionName))
                .containsAll(declared)
                .isSubsetOf(added);
    }

    @Test
    void eachNamesAnExceptionThatTakesItsCause() throws Exception {
        for (Fault fault : Fault.values()) {
            String name = ".exceptions." + fault.exceptionName();
            boolean in2010 = getClass().getResource(("/hla.rti1516e" + name).replace('.', '/') + ".class") != null;
            Exception exception = Class.forName((in2010 ? "hla.rti1516e" : "hla.rti1516_2025") + name)
                    .asSubclass(Exception.class)
                    .getConstructor(String.class)
                    .newInstance("the cause");

            assertThat(exception).hasMessage("the cause");
            assertThat(fault.name().replace("_", "")).isEqualToIgnoringCase(fault.exceptionName());
            assertThat(Fault.named(fault.exceptionName())).isSameAs(fault);
        }
    }
}
