package org.ordo.system;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.ordo.exec.Executive;
import org.ordo.exec.ExecutiveOptions;
import org.ordo.exec.flow.FlowLimits;
import org.ordo.exec.save.SaveDirectory;
import org.ordo.exec.save.SaveStore;
import org.ordo.net.tcp.TcpServer;

/** An executive as a child process. */
final class ExecutiveProcess {
    /** In place of a folder: reading a save never ends, which hangs that federation's lane. */
    static final String HANGING_DISK = "-";

    private ExecutiveProcess() {}

    static Jvm start(Object saveFolder) throws IOException {
        return new Jvm("embedded", ExecutiveProcess.class.getName(), saveFolder);
    }

    public static void main(String[] arguments) throws IOException {
        SaveStore saves = new SaveDirectory(() -> {
            if (arguments[0].equals(HANGING_DISK)) {
                System.out.println("hanging");
                new CompletableFuture<Void>().join();
            }
            return Path.of(arguments[0]);
        });
        TcpServer server = TcpServer.start(
                Rig.address(Rig.LOOPBACK, 0),
                new Executive(
                        new ExecutiveOptions(saves, ExecutiveProcess.class.getClassLoader(), FlowLimits.DEFAULT)));
        System.out.println("listening " + Rig.LOOPBACK + ":" + server.address().getPort());
        Jvm.awaitParent();
    }
}
