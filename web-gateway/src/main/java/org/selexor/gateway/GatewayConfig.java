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

    /** With several addresses, calls go round-robin and skip an address that is down. */
    List<URI> requestServiceUrl();

    List<URI> acquisitionServiceUrl();

    List<URI> catalogServiceUrl();

    /** Users who are operators, besides those that a pool's accounts name. */
    Optional<Set<String>> operators();

    /** How long a login that the Clearinghouse accepted is cached without a new check. */
    @WithDefault("1m")
    Duration loginMemory();

    /** How long after {@link #loginMemory} a login may still read, while the Clearinghouse is unreachable. */
    @WithDefault("1h")
    Duration loginGrace();

    /** How long a login cookie is good for. */
    @WithDefault("12h")
    Duration cookieLife();

    /** How long the answer to a new request waits for it to be stored, so that the next list has it. */
    @WithDefault("3s")
    Duration storingWait();

    /**
     * Whether this gateway sends the pulse, which tells the request service that clients' heartbeats can get through.
     */
    @WithDefault("true")
    boolean pulse();

    Limits limits();

    /** Each limit is per user. All but {@link #openRequests} are also per gateway replica. */
    interface Limits {
        /** Requests that have not ended. */
        @WithDefault("200")
        int openRequests();

        @WithDefault("20")
        int eventStreams();

        /** Dry runs under way at once. */
        @WithDefault("4")
        int dryRuns();

        /** Submissions and account look-ups under way at once. */
        @WithDefault("32")
        int calls();

        /**
         * Failed logins a minute, for one user name from one address. For all names together the limit is ten times
         * this.
         */
        @WithDefault("10")
        int failedLogins();
    }
}
