package org.ordo.net.tcp;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HabitTest {
    private final Habit habit = new Habit();

    @Test
    void messagesWaitOnlyAfterSeveralTurnsThatEndedInAnUrgentFrame() {
        assertThat(turnsUntilHeld()).isEqualTo(Habit.FIRST_TURNS_NEEDED);
    }

    @Test
    void aTurnWithoutAnUrgentFrameEndsTheHabit() {
        turnsUntilHeld();
        assertThat(habit.beginTurn()).isTrue();
        assertThat(habit.beginTurn()).isFalse();
    }

    @Test
    void anUrgentFrameThatComesLateEndsTheHabit() {
        turnsUntilHeld();
        habit.beginTurn();
        habit.urgentFrame(false);
        assertThat(turnsUntilHeld()).isEqualTo(Habit.FIRST_TURNS_NEEDED);
    }

    @Test
    void urgentFramesOfTheirOwnProveNothing() {
        turnsUntilHeld();
        habit.urgentFrame(false);
        assertThat(habit.beginTurn()).isTrue();
    }

    @Test
    void aMessageThatWasLeftWaitingDoublesTheEvidenceNeeded() {
        turnsUntilHeld();
        habit.beginTurn();
        habit.broken();
        assertThat(turnsUntilHeld()).isEqualTo(2 * Habit.FIRST_TURNS_NEEDED);
    }

    private int turnsUntilHeld() {
        int turns = 0;
        while (!habit.beginTurn()) {
            habit.urgentFrame(true);
            turns++;
        }
        habit.urgentFrame(true);
        return turns;
    }
}
