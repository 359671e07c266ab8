package org.ordo.net.guard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.protobuf.ByteString;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordo.net.wire.Credential;
import org.ordo.net.wire.Refusal;

class PasswordFileTest {
    /** Every later release has to read it. Its hash was made with Python's hashlib. */
    private static final String STORED = "old:pbkdf2-sha256:1000:000102030405060708090a0b0c0d0e0f:"
            + "de5cff441752b1d104343d42e5418f555235605db9500f8d74dfaf7897fb10ca";

    private Path file;
    private PasswordAuthorizer authorizer;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        file = folder.resolve("passwords");
        PasswordFile.put(file, "ann", "sesame", 10);
        authorizer = new PasswordAuthorizer(file);
    }

    private String verdict(Credential credential) {
        try {
            authorizer.authorize(new Petition(Petition.Operation.CONNECT, credential, ""));
            return "yes";
        } catch (Refusal refusal) {
            return refusal.fault().exceptionName();
        }
    }

    private String verdict(String password) {
        return verdict(Credentials.ofPassword(password));
    }

    @Test
    void passwordsAreAddedReplacedAndRemovedWhileTheExecutiveRuns() throws IOException {
        assertThat(verdict("sesame")).isEqualTo("yes");
        assertThat(verdict("Sesame")).isEqualTo("Unauthorized");
        assertThat(verdict("")).isEqualTo("Unauthorized");
        PasswordFile.put(file, "bob", "swordfish", 10);
        PasswordFile.put(file, "ann", "barley", 10);
        assertThat(Files.readString(file)).hasLineCount(2).doesNotContain("swordfish", "barley");
        assertThat(verdict("sesame")).isEqualTo("Unauthorized");
        assertThat(verdict("barley")).isEqualTo("yes");
        assertThat(PasswordFile.remove(file, "ann")).isTrue();
        assertThat(PasswordFile.remove(file, "ann")).isFalse();
        assertThat(verdict("barley")).isEqualTo("Unauthorized");
        assertThat(verdict("swordfish")).isEqualTo("yes");
        Files.delete(file);
        assertThat(verdict("swordfish")).isEqualTo("RTIinternalError");
    }

    @Test
    void aStoredFileIsReadAsAnEditorLeavesItAndKeepsItsComments() throws IOException {
        Files.writeString(file, "\uFEFF# crew\r\n\r\n  " + STORED + " \r\n", StandardCharsets.UTF_16LE);
        PasswordFile.put(file, "bob", "swordfish", 10);
        assertThat(verdict("caf\u00e9")).isEqualTo("yes");
        assertThat(verdict("cafe\u0301")).isEqualTo("yes");
        assertThat(Files.readString(file)).startsWith("# crew");
    }

    @Test
    void aNewFileIsItsOwnersAloneAndAnOldOneKeepsItsPermissions() throws IOException {
        assumeTrue(file.getFileSystem().supportedFileAttributeViews().contains("posix"));
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-------"));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        PasswordFile.put(file, "bob", "swordfish", 10);
        assertThat(Files.getPosixFilePermissions(file)).isEqualTo(PosixFilePermissions.fromString("rw-r-----"));
    }

    @Test
    void otherCredentialsAreRefusedInTheStandardsWords() {
        Credential right = Credentials.ofPassword("sesame");
        assertThat(verdict(Credentials.NONE)).isEqualTo("Unauthorized");
        assertThat(verdict(right.toBuilder().setType("token").build())).isEqualTo("InvalidCredentials");
        for (ByteString data :
                new ByteString[] {ByteString.EMPTY, right.getData().substring(0, 9)}) {
            assertThat(verdict(right.toBuilder().setData(data).build())).isEqualTo("InvalidCredentials");
        }
    }

    @Test
    void aFileOfPlainPasswordsIsRefusedUnquotedAndLeftAlone() throws IOException {
        Files.writeString(file, "# crew\nsesame\n");
        assertThatIOException()
                .isThrownBy(() -> PasswordFile.put(file, "bob", "swordfish", 10))
                .withMessageStartingWith("line 2 of " + file)
                .withMessageNotContaining("sesame");
        assertThat(file).hasContent("# crew\nsesame\n");
        Files.writeString(file, "");
        assertThatIOException()
                .isThrownBy(() -> new PasswordAuthorizer(file))
                .withMessageContaining("holds no password");
        assertThatIllegalArgumentException().isThrownBy(() -> PasswordFile.put(file, "a:b", "x", 10));
        assertThatIllegalArgumentException().isThrownBy(() -> PasswordFile.put(file, "a", "", 10));
    }
}
