package org.ordo.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class LogTextTest {
    @Test
    void escapesWhatCouldForgeALine() {
        assertThat(LogText.escape("a\r\nb\u001b[2K\u0085\u2028\u202e\t$1 \u00e9"))
                .isEqualTo("a\\r\\nb\\u001b[2K\\u0085\\u2028\\u202e\t$1 \u00e9");
    }

    @Test
    void keepsAHarmlessThrowable() {
        Throwable thrown = new IOException("plain", new IllegalStateException());
        assertThat(LogText.escape(thrown)).isSameAs(thrown);
    }

    @Test
    void escapesCausesAndSuppressedThrowablesEvenInACycle() {
        Throwable cause = new IllegalStateException("cause\nFORGED");
        Throwable thrown = new IOException("plain", cause);
        cause.initCause(thrown);
        thrown.addSuppressed(new IllegalArgumentException("suppressed\nFORGED"));

        StringWriter printed = new StringWriter();
        LogText.escape(thrown).printStackTrace(new PrintWriter(printed));

        assertThat(printed.toString())
                .contains("IOException: plain", "cause\\nFORGED", "suppressed\\nFORGED", "LogTextTest.java")
                .doesNotContain("\nFORGED");
    }
}
