package hla.rti1516_2025.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hla.rti1516_2025.RtiConfiguration;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class CredentialsTest {
    @Test
    void aPasswordIsAUnicodeStringAndStaysOutOfLogs() {
        HLAplainTextPassword password = new HLAplainTextPassword("p\u20ac");

        assertThat(password.getType()).isEqualTo("HLAplainTextPassword");
        assertThat(password.getData()).asHexString().isEqualTo("00000002007020AC");
        assertThat(new HLAplainTextPassword(password.getData()).decode()).isEqualTo("p\u20ac");
        assertThat(password).hasToString("Credentials[type=HLAplainTextPassword]");
        assertThat(RtiConfiguration.createConfiguration()
                        .withAdditionalSettings("password=secret")
                        .toString())
                .doesNotContain("secret");
    }

    @Test
    void bytesThatAreNoUnicodeStringAreRefused() {
        for (String hex : List.of("", "000000", "000000020070", "00000000ff", "ffffffff", "80000000")) {
            assertThatThrownBy(new HLAplainTextPassword(HexFormat.of().parseHex(hex))::decode)
                    .as(hex)
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContaining("HLAunicodeString");
        }
    }

    @Test
    void credentialsKeepTheirOwnCopyOfTheData() {
        byte[] data = {1};
        Credentials credentials = new Credentials("token", data);
        data[0] = 2;
        credentials.getData()[0] = 3;

        assertThat(credentials.getData()).containsExactly(1);
        assertThat(new HLAnoCredentials().getData()).isEmpty();
    }
}
