package org.ordo.lab;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Makes the command lines of child JVMs, which run on the same Java as this one. */
public final class JavaCommand {
    private JavaCommand() {}

    public static List<String> of(List<String> options, String classPath, Class<?> main, List<String> arguments) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        command.addAll(List.of("-cp", classPath, main.getName()));
        command.addAll(arguments);
        return command;
    }

    public static List<String> onThisClassPath(List<String> options, Class<?> main, String... arguments) {
        return of(options, System.getProperty("java.class.path"), main, List.of(arguments));
    }

    /** Gives the child this JVM's options and class path. */
    public static List<String> likeThisJvm(Class<?> main, String... arguments) {
        return onThisClassPath(ManagementFactory.getRuntimeMXBean().getInputArguments(), main, arguments);
    }
}
