package org.selexor.cli.client;

import java.io.IOException;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.time.Duration;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;

/** Makes Java's HTTP client quick to start and to stop, since a command runs for less than a second. */
public final class HttpClients {
    private HttpClients() {}

    static HttpClient to(Login login, Duration connectLimit) throws IOException {
        HttpClient.Builder client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(connectLimit);
        String trustStore = login.trustStore();
        if (trustStore != null) {
            client.sslContext(TrustedCertificates.in(Path.of(trustStore)));
        } else if (login.url().startsWith("http:")) {
            // An empty context keeps the client from setting up TLS and reading the system's certificates. It follows
            // no redirect, so it needs neither.
            client.sslContext(new SSLContext(null, null, "none") {}).sslParameters(new SSLParameters());
        }
        return client.build();
    }

    /**
     * Stops the clients' selector threads, since Java 17 cannot close a client. At exit, the JVM would wait 0.3 s for a
     * thread that is in native code, as a selector is.
     */
    public static void stopAll() {
        Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().endsWith("-SelectorManager"))
                .forEach(Thread::interrupt);
    }
}
