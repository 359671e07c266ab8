package org.ordo.fedpro;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.ordo.fedpro.Values.list;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.ordo.fedpro.session.Limits;
import org.ordo.net.guard.Credentials;
import org.ordo.net.guard.Gatekeeper;
import org.ordo.net.guard.Guards;
import org.ordo.net.wire.Credential;
import org.ordo.net.wire.Fault;

class RemoteCredentialsTest {
    private static final Credential RIGHT = Credentials.ofPassword("mooring");

    @Test
    void eachFederateShowsItsOwnPasswordAndNeverTheGateways() throws IOException {
        Gatekeeper keeper = new Gatekeeper(petition -> {
            if (!petition.credential().equals(RIGHT)) {
                throw Fault.UNAUTHORIZED.because("The password is wrong.");
            }
        });
        Guards guards = new Guards(Guards.DEFAULT.limits(), keeper, null);
        try (Rig rig = new Rig(Limits.DEFAULT, guards, ";password=mooring")) {
            Client client = new Client(rig, Transport.TCP);
            assertThatThrownBy(() -> client.call("connect")).hasMessageStartingWith("Unauthorized");
            assertThat(client.call("connectWithCredentials", list(RIGHT.getType(), RIGHT.getData())))
                    .isNotNull();
            assertThatThrownBy(() -> rig.connect(Transport.TCP, Rig.EVOLVED + "password=guess"))
                    .hasMessageStartingWith("ConnectionFailed");
            rig.join("evolved", Transport.TCP, Rig.EVOLVED + "password=mooring");
            assertThat(rig.log()).doesNotContain("mooring", "guess");
        }
    }
}
