package org.selexor.benchmarks;

import java.util.concurrent.CompletableFuture;

/** Something that serves a request and then releases it. */
interface Pipeline extends AutoCloseable {
    /** {@code served} completes when the request is fulfilled, and {@code ended} when all is given back. */
    record Trip(CompletableFuture<Void> served, CompletableFuture<Void> ended) {
        Trip() {
            this(new CompletableFuture<>(), new CompletableFuture<>());
        }
    }

    /** Does not wait. */
    Trip submit(int number);

    @Override
    void close();
}
