package org.ordo.system.mom;

import static hla.rti1516e.CallbackModel.HLA_EVOKED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.ordo.system.mom.Console.FEDERATE;
import static org.ordo.system.mom.Console.MOM_EXCEPTION;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordo.conformance.Api;
import org.ordo.conformance.Federate;
import org.ordo.conformance.Mim;
import org.ordo.conformance.MimCodec;

class BadOrdersTest {
    /** Every class that federates send to the RTI. */
    private static final List<String> ORDERS = Mim.all("interaction").stream()
            .map(Mim.Entry::name)
            .filter(name -> name.matches(".*\\.(HLAadjust|HLArequest|HLAservice)\\..*"))
            .toList();

    @TempDir
    Path saves;

    @Test
    void eachMalformedParameterOfEachInteractionIsReported() {
        assertThat(ORDERS).hasSize(53);
        new Rig(saves).play(s -> {
            Federate manager = s.join("manager", HLA_EVOKED).subscribe(MOM_EXCEPTION);
            Federate a = s.join("a");
            Console console = new Console(manager);
            for (String order : ORDERS) {
                for (String broken :
                        Mim.members(Api.HLA_2010, "interaction", order).keySet()) {
                    for (String hex : List.of("", "00", "ffffffff", "7fffffff00", "0000000100000000ff")) {
                        Map<String, byte[]> parameters = new HashMap<>();
                        Mim.members(Api.HLA_2010, "interaction", order)
                                .forEach((name, type) -> parameters.put(name, wellFormed(name, type, new Random(1))));
                        parameters.replace("HLAfederate", MimCodec.encode(a.handle()));
                        parameters.put(broken, HexFormat.of().parseHex(hex));
                        console.send(order, parameters);
                        Map<String, Object> report = console.report(MOM_EXCEPTION);
                        assertThat(report)
                                .as("%s with %s=%s", order, broken, hex)
                                .containsEntry("HLAparameterError", "HLAtrue")
                                .containsEntry("HLAservice", "HLAinteractionRoot." + order);
                        assertThat(report.get("HLAexception")).asString().contains(broken);
                    }
                }
            }
            a.advance(1);
        });
    }

    @Test
    void wellFormedNonsenseLeavesEverybodyWorking() {
        new Rig(saves).play(s -> {
            Federate manager = s.join("manager", HLA_EVOKED).subscribe(MOM_EXCEPTION);
            Federate a = s.join("a", HLA_EVOKED);
            Console console = new Console(manager);
            Random random = new Random(7);
            for (int round = 0; round < 20; round++) {
                for (String order : ORDERS) {
                    Map<String, byte[]> parameters = new HashMap<>();
                    Mim.members(Api.HLA_2010, "interaction", order)
                            .forEach((name, type) -> parameters.put(name, wellFormed(name, type, random)));
                    if (!order.equals(FEDERATE + ".HLAservice.HLAresignFederationExecution")) {
                        parameters.replace("HLAfederate", MimCodec.encode(a.handle()));
                    }
                    console.send(order, parameters);
                    a.rti.evokeMultipleCallbacks(0, 1);
                }
            }
            assertThat(console.report(MOM_EXCEPTION)).containsEntry("HLAparameterError", "HLAfalse");
            assertThat(a.rti.getFederateName(manager.handle())).isEqualTo("manager");
            assertThat(manager.rti.getFederateName(a.handle())).isEqualTo("a");
        });
    }

    private static byte[] wellFormed(String name, String datatype, Random random) {
        byte[] handle = ByteBuffer.allocate(Integer.BYTES)
                .putInt(name.equals("HLAfederate") ? 99 : random.nextInt(120) - 10)
                .array();
        return MimCodec.encode(
                switch (datatype) {
                    case "HLAhandle" ->
                        name.equals("HLAobjectInstance")
                                ? ByteBuffer.allocate(Long.BYTES)
                                        .putLong(random.nextLong())
                                        .array()
                                : handle;
                    case "HLAhandleList" -> List.of(handle);
                    case "HLAlogicalTime", "HLAtimeInterval" ->
                        ByteBuffer.allocate(Double.BYTES)
                                .putDouble(random.nextInt(9))
                                .array();
                    case "HLAopaqueData" -> handle;
                    case "HLAunicodeString", "HLAtransportationName" -> "HLAreliable";
                    case "HLAresignAction" -> 1 + random.nextInt(6);
                    default -> random.nextInt(2);
                });
    }
}
