package org.ordo.conformance.run;

import hla.rti1516e.RTIambassador;
import hla.rti1516e.RtiFactory;
import hla.rti1516e.encoding.EncoderFactory;
import hla.rti1516e.exceptions.ConnectionFailed;
import hla.rti1516e.exceptions.RTIinternalError;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.concurrent.CountDownLatch;

/** An RTI that can connect, and whose other services misbehave as the system property {@code mock} says. */
public final class MockRti implements RtiFactory {
    @Override
    public RTIambassador getRtiAmbassador() {
        InvocationHandler handler = (proxy, method, arguments) -> {
            if (method.getName().equals("connect") && "absent".equals(arguments[2])) {
                throw new ConnectionFailed("nobody is there");
            }
            if (method.getName().equals("getHLAversion")) {
                System.out.print("chatter without a line end");
                return "IEEE 1516-2010";
            }
            if (method.getName().equals("createFederationExecution")) {
                misbehave();
            }
            return null;
        };
        return (RTIambassador)
                Proxy.newProxyInstance(MockRti.class.getClassLoader(), new Class<?>[] {RTIambassador.class}, handler);
    }

    private static void misbehave() throws InterruptedException {
        switch (System.getProperty("mock")) {
            case "hang" -> new CountDownLatch(1).await();
            case "crash" -> Runtime.getRuntime().halt(7);
            default -> throw new IllegalStateException("undeclared");
        }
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
