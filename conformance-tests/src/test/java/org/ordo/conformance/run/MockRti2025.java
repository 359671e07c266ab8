package org.ordo.conformance.run;

import hla.rti1516_2025.RTIambassador;
import hla.rti1516_2025.RtiFactory;
import hla.rti1516_2025.encoding.EncoderFactory;
import hla.rti1516_2025.exceptions.RTIinternalError;
import java.lang.reflect.Proxy;

/** An RTI of the 2025 API that can connect, and tell its version. */
public final class MockRti2025 implements RtiFactory {
    @Override
    public RTIambassador getRtiAmbassador() {
        return (RTIambassador) Proxy.newProxyInstance(
                MockRti2025.class.getClassLoader(),
                new Class<?>[] {RTIambassador.class},
                (proxy, method, arguments) -> method.getName().equals("getHLAversion") ? "IEEE 1516-2025" : null);
    }

    @Override
    public EncoderFactory getEncoderFactory() throws RTIinternalError {
        throw new RTIinternalError("The mock has no encoders.");
    }

    @Override
    public String rtiName() {
        return "Mock";
    }

    @Override
    public String rtiVersion() {
        return "0";
    }
}
