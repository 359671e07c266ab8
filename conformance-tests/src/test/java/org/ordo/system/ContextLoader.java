package org.ordo.system;

import java.net.URL;
import java.net.URLClassLoader;

/** Adds a folder to what one thread finds on the class path, as a plug-in system does. */
final class ContextLoader {
    private ContextLoader() {}

    static void with(URL folder, Job.Work work) throws Exception {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {folder}, before)) {
            thread.setContextClassLoader(loader);
            work.run();
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
