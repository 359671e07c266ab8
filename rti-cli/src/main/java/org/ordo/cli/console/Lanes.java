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
import java.util.function.BiConsumer;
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
        return askLater(federation, (inspector, answer) -> answer.complete(question.apply(inspector)));
    }

    /** Asks a question that may be answered after its task has ended. */
    <T> T askLater(String federation, BiConsumer<Inspector, CompletableFuture<T>> question) throws HttpFailure {
        return await(post(federation, question), System.nanoTime() + patience.toNanos())
                .orElseThrow(() -> new HttpFailure(
                        HttpResponseStatus.SERVICE_UNAVAILABLE,
                        "Federation \"" + federation + "\" is too busy to answer, as while it writes a large save."
                                + " Try again."));
    }

    <T> Survey<T> askAll(Function<Inspector, T> question) {
        Map<String, CompletableFuture<T>> answers = new LinkedHashMap<>();
        for (String federation : executive.federations()) {
            answers.put(
                    federation, post(federation, (inspector, answer) -> answer.complete(question.apply(inspector))));
        }
        long deadlineNs = System.nanoTime() + patience.toNanos();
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

    private <T> CompletableFuture<T> post(String federation, BiConsumer<Inspector, CompletableFuture<T>> question) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        try {
            executive.inspect(federation, inspector -> {
                try {
                    // An action whose caller has been told to try again must not happen after all.
                    if (!answer.isCancelled()) {
                        question.accept(inspector, answer);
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
        answer.cancel(false);
        return Optional.empty();
    }
}
