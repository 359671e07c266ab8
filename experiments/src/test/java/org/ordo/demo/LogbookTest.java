package org.ordo.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class LogbookTest {
    private final Logbook logbook = new Logbook();

    private void play(long closingMinute) {
        int[] hectometres = {1, 2, 3, 4, 5, 6, 6, 6, 6, 7, 8, 9, 10, 11, 12};
        for (int minute = 1; minute <= hectometres.length; minute++) {
            logbook.bargeAt(minute, 100 * hectometres[minute - 1]);
            if (minute == 4 || minute == 11) {
                logbook.hail(minute, minute == 4 ? Canal.PLEASE_OPEN : Canal.THANKS);
            } else if (minute == 9 || minute == closingMinute) {
                logbook.bridgeOpen(minute, minute == 9);
            }
            logbook.closeMinute();
        }
    }

    @Test
    void acceptsTheRightStory() {
        play(13);
        assertThat(logbook.verdict()).startsWith("Checked: 19 messages");
    }

    @Test
    void noticesALateEvent() {
        play(14);
        assertThatThrownBy(logbook::verdict).hasMessageContaining("14 The bridge is closed.");
    }

    @Test
    void noticesAMessageOutOfOrder() {
        assertThatThrownBy(() -> logbook.bargeAt(2, 200)).hasMessage("In minute 1, a message of minute 2 arrived.");
    }

    @Test
    void noticesALostUpdate() {
        assertThatThrownBy(logbook::closeMinute).hasMessageContaining("lost or doubled");
    }

    @Test
    void noticesACollision() {
        assertThatThrownBy(() -> logbook.bargeAt(1, Canal.BRIDGE_METRES)).hasMessageContaining("hit the closed bridge");
    }
}
