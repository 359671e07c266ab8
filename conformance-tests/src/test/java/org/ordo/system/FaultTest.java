package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.exceptions.RTIexception;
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

        assertThat(Stream.of(Fault.values()).map(Fault::exceptionName)).containsExactlyInAnyOrderElementsOf(declared);
    }

    @Test
    void eachNamesAnExceptionThatTakesItsCause() throws Exception {
        for (Fault fault : Fault.values()) {
            RTIexception exception = Class.forName("hla.rti1516e.exceptions." + fault.exceptionName())
                    .asSubclass(RTIexception.class)
                    .getConstructor(String.class)
                    .newInstance("the cause");

            assertThat(exception).hasMessage("the cause");
            assertThat(fault.name().replace("_", "")).isEqualToIgnoringCase(fault.exceptionName());
            assertThat(Fault.named(fault.exceptionName())).isSameAs(fault);
        }
    }
}
