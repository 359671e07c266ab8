package org.ordo.cli.console;

import io.netty.handler.codec.http.HttpResponseStatus;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import org.ordo.exec.Executive;
import org.ordo.exec.inspect.Inspector;
import org.ordo.net.wire.Refusal;

/** Puts questions to the federations' lanes, and waits a bounded time for the answers. */
final class Lanes {
    private final Executive executive;
    private final Duration patience;

    /** The answers of all federations, and the names of those whose lanes gave none in time. */
    record Survey<T>(List<T> federations, List<String> unresponsive) {}

    Lanes(Executive executive, Duration patience) {
        this.executive = executive;
        this.patience = patience;
    }

    <T> T ask(String federation, Function<Inspector, T> question) throws HttpFailure {
        return await(post(federation, question), deadlineNs()).orElseThrow(() -> busy(federation));
    }

    /** Makes a change. One that has begun is waited for, and one that is reported as not made never begins. */
    void change(String federation, Consumer<Inspector.Controls> change) throws HttpFailure {
        CompletableFuture<Boolean> done = new CompletableFuture<>();
        AtomicBoolean decided = new AtomicBoolean();
        Consumer<Inspector.Controls> task = controls -> {
            try {
                if (!decided.getAndSet(true)) {
                    change.accept(controls);
                    done.complete(true);
                }
            } catch (Refusal refusal) {
                done.completeExceptionally(refusal);
            } finally {
                done.completeExceptionally(new IllegalStateException("the change has failed on the lane"));
            }
        };
        try {
            executive.inspect(federation, inspector -> inspector.change(task));
        } catch (Refusal absent) {
            throw HttpFailure.of(absent);
        }
        if (await(done, deadlineNs()).isEmpty()) {
            if (!decided.getAndSet(true)) {
                throw busy(federation);
            }
            await(done, System.nanoTime() + Long.MAX_VALUE / 2);
        }
    }

    <T> Survey<T> askAll(Function<Inspector, T> question) {
        Map<String, CompletableFuture<T>> answers = new LinkedHashMap<>();
        for (String federation : executive.federations()) {
            answers.put(federation, post(federation, question));
        }
        long deadlineNs = deadlineNs();
        Survey<T> survey = new Survey<>(new ArrayList<>(), new ArrayList<>());
        answers.forEach((federation, answer) -> {
            try {
                await(answer, deadlineNs)
                        .ifPresentOrElse(
                                survey.federations()::add,
                                () -> survey.unresponsive().add(federation));
            } catch (HttpFailure ignored) {
                // It has been destroyed since it was listed.
            }
        });
        return survey;
    }

    private <T> CompletableFuture<T> post(String federation, Function<Inspector, T> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        long deadlineNs = deadlineNs();
        try {
            executive.inspect(federation, inspector -> {
                try {
                    // A lane that has been busy for long does not then answer all who have given up.
                    if (System.nanoTime() - deadlineNs < 0) {
                        answer.complete(question.apply(inspector));
                    }
                } catch (RuntimeException e) {
                    answer.completeExceptionally(e);
                }
            });
        } catch (Refusal absent) {
            answer.completeExceptionally(absent);
        }
        return answer;
    }

    private long deadlineNs() {
        return System.nanoTime() + patience.toNanos();
    }

    private static HttpFailure busy(String federation) {
        return new HttpFailure(
                HttpResponseStatus.SERVICE_UNAVAILABLE,
                "Federation \"" + federation + "\" is too busy to answer, and nothing was changed. Try again.");
    }

    private static <T> Optional<T> await(CompletableFuture<T> answer, long deadlineNs) throws HttpFailure {
        try {
            return Optional.of(answer.get(deadlineNs - System.nanoTime(), TimeUnit.NANOSECONDS));
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Refusal refusal) {
                throw HttpFailure.of(refusal);
            }
            throw new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (TimeoutException ignored) {
            // The caller says what that means.
        }
        return Optional.empty();
    }
}
