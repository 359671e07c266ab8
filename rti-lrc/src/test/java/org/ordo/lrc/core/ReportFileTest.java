package org.ordo.lrc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ordo.net.wire.Invocation;

class ReportFileTest {
    @Test
    void filesThatShareTheirRoomEndWithIt(@TempDir Path folder) throws IOException {
        AtomicLong roomBytes = new AtomicLong(200 << 10);
        ReportFile first = ReportFile.create(folder, "a", roomBytes);
        ReportFile second = ReportFile.create(folder, "b", roomBytes);
        Invocation large = Invocation.newBuilder()
                .setService("getOrderType")
                .addSuppliedArguments("x".repeat(50 << 10))
                .build();
        first.write(large);
        second.write(large);
        assertThat(Files.readAllLines(first.path())).hasSize(1);
        assertThat(second.path()).isEmptyFile();
        assertThatThrownBy(() -> ReportFile.create(folder, "c", roomBytes))
                .hasMessageContaining("all that a gateway allows");
    }
}
