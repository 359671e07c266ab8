package org.ordo.system;

import java.io.IOException;
import java.nio.file.Path;
import org.ordo.exec.Executive;
import org.ordo.exec.ExecutiveOptions;
import org.ordo.net.tcp.TcpServer;

/** An executive as a child process. */
final class ExecutiveProcess {
    private ExecutiveProcess() {}

    static Jvm start(Object saveFolder) throws IOException {
        return new Jvm("embedded", ExecutiveProcess.class.getName(), saveFolder);
    }

    public static void main(String[] arguments) throws IOException {
        ExecutiveOptions options = new ExecutiveOptions(Path.of(arguments[0]), ExecutiveProcess.class.getClassLoader());
        TcpServer server =
                TcpServer.start(Rig.address(Rig.LOOPBACK, 0), new Executive(options.withPatience(Rig.ENDLESS)));
        System.out.println("listening " + Rig.LOOPBACK + ":" + server.address().getPort());
        Jvm.awaitParent();
    }
}
