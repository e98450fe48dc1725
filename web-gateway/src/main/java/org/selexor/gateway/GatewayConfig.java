package org.selexor.gateway;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;

@ConfigMapping(prefix = "selexor.gateway")
public interface GatewayConfig {
    /** The file to serve as /selexor-client.tar.gz. */
    Optional<String> clientArchive();

    /** With several addresses, calls go to each in turn, and around one that is down. */
    List<URI> requestServiceUrl();

    List<URI> acquisitionServiceUrl();

    List<URI> catalogServiceUrl();

    /** Users who are operators, besides those that a pool's accounts name. */
    Optional<Set<String>> operators();

    /** How long a login that the Clearinghouse accepted is taken on trust. */
    @WithDefault("1m")
    Duration loginMemory();

    /** How long after that it may still read, while the Clearinghouse cannot be asked. */
    @WithDefault("1h")
    Duration loginGrace();

    /** How long a login cookie is good for. */
    @WithDefault("12h")
    Duration cookieLife();

    /** How long the answer to a new request waits for it to be stored, so that the next list has it. */
    @WithDefault("3s")
    Duration storingWait();

    /** Whether heartbeats can be taken to get through while this gateway works. */
    @WithDefault("true")
    boolean pulse();

    Limits limits();

    /** Each is for one user and, but for open requests, one replica of the gateway. */
    interface Limits {
        /** Requests that have not ended. */
        @WithDefault("200")
        int openRequests();

        @WithDefault("20")
        int eventStreams();

        /** Under way at once. */
        @WithDefault("4")
        int dryRuns();

        /** Submissions and account look-ups under way at once. */
        @WithDefault("32")
        int calls();

        /** In a minute, from one address. For all user names together it is ten times this. */
        @WithDefault("10")
        int failedLogins();
    }
}
