package org.ordo.system;

import static org.assertj.core.api.Assertions.assertThat;

import hla.rti1516e.CallbackModel;
import hla.rti1516e.ResignAction;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.ordo.exec.Executive;
import org.ordo.exec.flow.FlowLimits;
import org.ordo.net.tcp.TcpServer;

/** What runs on a host of a {@link Lan}. It obeys one line of its input at a time, and answers each with "done". */
final class HostProgram {
    static final int MESSAGE_BYTES = 2000;

    private final List<Sailor> sailors = new ArrayList<>();
    private int nextNumber;

    private HostProgram() {}

    public static void main(String[] arguments) throws IOException {
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "warn");
        BufferedReader input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        HostProgram program = new HostProgram();
        try {
            for (String line = input.readLine(); line != null; line = input.readLine()) {
                program.obey(line.split(" ", -1), arguments[0]);
                System.out.println("done");
            }
        } catch (Exception | AssertionError failure) {
            System.out.println(failure);
        }
        Runtime.getRuntime().halt(1);
    }

    private void obey(String[] words, String address) throws Exception {
        switch (words[0]) {
            case "serve" -> TcpServer.start(Rig.address(address, 8989), new Executive(Rig.options(FlowLimits.DEFAULT)));
            case "join" ->
                sailors.add(new Sailor(CallbackModel.HLA_IMMEDIATE)
                        .connect(words[3])
                        .join(words[1], words[2])
                        .publish("Chat")
                        .subscribe("Chat"));
            case "send" -> {
                for (int left = Integer.parseInt(words[1]); left > 0; left--) {
                    sailors.get(0).send("Chat", nextText());
                }
            }
            case "expect" -> {
                for (int left = Integer.parseInt(words[1]); left > 0; left--) {
                    expect(nextText());
                }
            }
            case "resign" -> resign();
            default -> throw new IllegalArgumentException(words[0]);
        }
    }

    private String nextText() {
        return ("%-" + MESSAGE_BYTES + "d").formatted(nextNumber++);
    }

    private void expect(String text) throws Exception {
        for (Sailor sailor : sailors) {
            assertThat(sailor.await("receiveInteraction").tag().strip()).isEqualTo(text.strip());
        }
    }

    private void resign() throws Exception {
        for (Sailor sailor : sailors) {
            assertThat(sailor.takeAll()).as("messages that came twice").isEmpty();
            sailor.rti.resignFederationExecution(ResignAction.NO_ACTION);
            sailor.rti.disconnect();
        }
        sailors.clear();
        nextNumber = 0;
    }
}
