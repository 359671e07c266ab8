package org.ordo.cli;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.NullFederateAmbassador;
import hla.rti1516e.RTIambassador;
import hla.rti1516e.ResignAction;
import hla.rti1516e.RtiFactory;
import hla.rti1516e.RtiFactoryFactory;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;

/** Goes through a federate's life, in a JVM of its own. Its arguments are the designator and the federation. */
public final class ProbeFederate {
    private static final String FOM = """
            <objectModel xmlns="http://standards.ieee.org/IEEE1516-2010">
              <objects><objectClass><name>HLAobjectRoot</name></objectClass></objects>
            </objectModel>""";

    private ProbeFederate() {}

    public static void main(String[] args) throws Exception {
        URL fom = Files.writeString(Path.of("probe.xml"), FOM).toUri().toURL();
        RtiFactory factory = RtiFactoryFactory.getRtiFactory();
        RTIambassador rti = factory.getRtiAmbassador();
        rti.connect(new NullFederateAmbassador(), CallbackModel.HLA_IMMEDIATE, args[0]);
        rti.createFederationExecution(args[1], fom);
        rti.joinFederationExecution("probe", args[1]);
        System.out.println(factory.rtiName() + " " + rti.getTimeFactory().getName());
        System.out.println(
                RTIambassador.class.getProtectionDomain().getCodeSource().getLocation());
        rti.resignFederationExecution(ResignAction.NO_ACTION);
        rti.destroyFederationExecution(args[1]);
        rti.disconnect();
    }
}
