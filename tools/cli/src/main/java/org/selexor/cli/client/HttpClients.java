package org.selexor.cli.client;

import java.io.IOException;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.time.Duration;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;

/** Makes Java's HTTP client quick to start and to leave, since a command lives for less than a second. */
public final class HttpClients {
    private HttpClients() {}

    static HttpClient to(Login login, Duration connectLimit) throws IOException {
        HttpClient.Builder client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(connectLimit);
        String trustStore = login.trustStore();
        if (trustStore != null) {
            client.sslContext(TrustedCertificates.in(Path.of(trustStore)));
        } else if (login.url().startsWith("http:")) {
            // Otherwise it would set TLS up, and read the system's certificates. It follows no redirect, so it needs
            // neither.
            client.sslContext(new SSLContext(null, null, "none") {}).sslParameters(new SSLParameters());
        }
        return client.build();
    }

    /** At its exit, Java waits 0.3 s for a thread that is in native code, as a client's selector is. Java 17 cannot close a client. */
    public static void stopAll() {
        Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().endsWith("-SelectorManager"))
                .forEach(Thread::interrupt);
    }
}
