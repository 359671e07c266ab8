package org.ordo.net.tls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.ordo.net.tls.TestKeys.file;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PemTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({
        "server, server, EC",
        "server, server-traditional, EC",
        "client, client, RSA",
        "edwards, edwards, EdDSA",
        "client, client-traditional, RSA"
    })
    void keysAreReadInBothForms(String certificate, String key, String algorithm) throws IOException {
        assertThat(new Identity(file(certificate + ".pem"), file(key + ".key"))
                        .getPrivateKey("")
                        .getAlgorithm())
                .isEqualTo(algorithm);
    }

    @Test
    void oneFileMayHoldTheKeyAndAChainAsWindowsSavesThem() throws IOException {
        String text = "\uFEFFBag Attributes\n" + Files.readString(file("server.key"))
                + Files.readString(file("server.pem")) + Files.readString(file("ca.pem"));
        Path all = Files.writeString(folder.resolve("all.pem"), text.replace("\n", " \r\n"), StandardCharsets.UTF_16LE);
        assertThat(new Identity(all, all).getCertificateChain("")).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            server.pem | elsewhere.key        | does not hold the key of the certificate for CN=Ordo test server
            server.pem | client.key           | does not hold the key
            server.pem | server-encrypted.key | is encrypted
            server.pem | server.pem           | -----BEGIN PRIVATE KEY-----
            server.key | server.key           | -----BEGIN CERTIFICATE-----
            absent.pem | server.key           | there is no file
            .          | server.key           | cannot be read
            """)
    void aWrongFileIsNamed(String certificate, String key, String cause) {
        assertThatIOException()
                .isThrownBy(() -> ServerTls.read(file(certificate), file(key), null))
                .withMessageContaining(cause)
                .withMessageContaining("test-certificates");
    }

    @Test
    void aKeyThatIsCutShortIsNotQuoted() throws IOException {
        String start = Files.readString(file("server.key")).substring(0, 100);
        Path cut = Files.writeString(folder.resolve("cut.key"), start);
        assertThatIOException()
                .isThrownBy(() -> ServerTls.read(file("server.pem"), cut, null))
                .withMessage("the PRIVATE KEY in " + cut + " is damaged or cut short");
    }
}
