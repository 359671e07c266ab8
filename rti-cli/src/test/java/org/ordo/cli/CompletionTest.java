package org.ordo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class CompletionTest {
    private static final String PRESS_TAB = """
            source ordo.bash
            tab() {
                COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
                _complete_ordo
                echo "${COMPREPLY[*]}"
            }
            tab ordo clas
            tab ordo fom m
            tab ordo exec --save-d
            """;

    @Test
    void bashCompletesCommandsAndOptions(@TempDir Path folder) throws Exception {
        Files.writeString(
                folder.resolve("ordo.bash"), Invocation.ordo("completion").out());

        Program.Result result = new Program(folder, Map.of(), List.of("bash", "-c", PRESS_TAB)).finish();

        assertThat(result.out().lines()).containsExactly("classpath", "merge", "--save-dir");
    }
}
