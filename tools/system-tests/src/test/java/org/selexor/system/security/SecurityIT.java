package org.selexor.system.security;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.selexor.system.harness.Client.eventually;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.selexor.model.Json;
import org.selexor.model.Topic;
import org.selexor.stack.StackInfo;
import org.selexor.system.harness.Cli;
import org.selexor.system.harness.Client;
import org.selexor.system.harness.Http;
import org.selexor.system.harness.Stack;
import org.selexor.system.harness.Topics;
import org.junit.jupiter.api.Nested;

/** Runs three sets of checks on one stack with tight limits. */
@Timeout(300)
class SecurityIT {
    private static Stack stack;

    @BeforeAll
    static void start() {
        stack = Stack.ofFleet(
                "US,Boston,42.36,-71.06,12",
                "--set=selexor.requests.check-every=1s",
                "--set=selexor.requests.retention=10s",
                "--set=selexor.jobs.retention=10s",
                "--set=selexor.prune-every=1s",
                "--set=selexor.gateway.limits.open-requests=2",
                "--set=selexor.gateway.limits.event-streams=2",
                "--set=selexor.gateway.limits.dry-runs=1",
                "--set=selexor.gateway.limits.failed-logins=3");
        stack.up();
    }

    @AfterAll
    static void stop() {
        stack.down();
    }

@Nested class Logins extends LoginChecks { Logins() { super(stack); } }

@Nested class Limits extends LimitChecks { Limits() { super(stack); } }

@Nested class Keys extends KeyChecks { Keys() { super(stack); } }

}
