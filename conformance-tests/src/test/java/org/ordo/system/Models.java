package org.ordo.system;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.nio.file.Path;

/** The system tests' FOM modules. */
final class Models {
    private Models() {}

    /** Gives URLs that name no folder, since a save keeps its modules' designators. */
    static URL[] of(String... names) throws MalformedURLException {
        URLStreamHandler resources = new URLStreamHandler() {
            @Override
            protected URLConnection openConnection(URL url) throws IOException {
                return Models.class.getResource(url.getPath()).openConnection();
            }
        };
        URL[] urls = new URL[names.length];
        for (int i = 0; i < names.length; i++) {
            urls[i] = new URL(null, "resource:" + names[i], resources);
        }
        return urls;
    }

    /** Gives the folder of public object models, or skips the test. */
    static Path publicFolder() {
        String testData = System.getProperty("ordo.testdata", "");
        assumeTrue(!testData.isEmpty(), "set -Dordo.testdata to the folder that holds foms/");
        return Path.of(testData, "foms").toAbsolutePath();
    }
}
