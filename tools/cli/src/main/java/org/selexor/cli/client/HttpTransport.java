package org.selexor.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/**
 * Sends calls to a gateway. Most go through {@link HttpURLConnection}, which is ready a tenth of a second sooner than
 * {@link HttpClient}. It cannot send a PATCH or put a time limit on sending a large body, so those go through the latter.
 */
final class HttpTransport {
    private static final Duration CONNECT_LIMIT = Duration.ofSeconds(5);

    /** In bytes. A body of this size fits a socket's buffer, so sending it cannot block. */
    private static final int SMALL_BODY = 16 << 10;

    static {
        // By default a POST whose response was lost is sent again, which would extend a lease twice. Java reads this
        // property at its first HTTP call.
        System.setProperty("sun.net.http.retryPost", "false");
    }

    /** {@code limit} is how long the gateway may stay silent. */
    @SuppressWarnings("ArrayRecordComponent") // Calls are never compared.
    record Call(String method, String path, Map<String, String> headers, byte @Nullable [] body, Duration limit) {}

    /** {@code length} is the body's declared length, or -1. */
    record Response(int status, String contentType, long length, InputStream body) {
        boolean isSuccess() {
            return status / 100 == 2;
        }

        /** Reads and closes the body. */
        byte[] readBody() throws IOException {
            try (body) {
                byte[] bytes = body.readAllBytes();
                // HttpURLConnection takes a connection that closes early for the end of the body.
                if (bytes.length < length) {
                    throw new EOFException("the response was cut short");
                }
                return bytes;
            }
        }
    }

    private final Login login;
    private final @Nullable SSLContext tls;

    HttpTransport(Login login) throws IOException {
        this.login = login;
        String trustStore = login.trustStore();
        tls = trustStore == null ? null : TrustedCertificates.in(Path.of(trustStore));
    }

    Response send(Call call) throws IOException {
        URI address = URI.create(login.url() + "/api/v1" + call.path);
        var headers = new HashMap<>(call.headers);
        headers.put("Accept", "*/*");
        headers.put(
                "Authorization",
                "Basic "
                        + Base64.getEncoder()
                                .encodeToString((login.username() + ":" + login.apiKey()).getBytes(UTF_8)));
        return call.method.equals("PATCH") || (call.body != null && call.body.length > SMALL_BODY)
                ? sendWithHttpClient(call, address, headers)
                : sendWithUrlConnection(call, address, headers);
    }

    private Response sendWithUrlConnection(Call call, URI address, Map<String, String> headers) throws IOException {
        var connection = (HttpURLConnection) address.toURL().openConnection();
        if (tls != null && connection instanceof HttpsURLConnection secure) {
            secure.setSSLSocketFactory(tls.getSocketFactory());
        }
        int limit = Math.toIntExact(Math.max(1, call.limit.toMillis()));
        connection.setConnectTimeout(Math.min(limit, (int) CONNECT_LIMIT.toMillis()));
        connection.setReadTimeout(limit);
        connection.setInstanceFollowRedirects(false);
        connection.setRequestMethod(call.method);
        // A kept connection may have been closed meanwhile, and a POST on it would fail.
        connection.setRequestProperty("Connection", "close");
        headers.forEach(connection::setRequestProperty);
        if (call.body != null) {
            connection.setDoOutput(true);
            try (OutputStream body = connection.getOutputStream()) {
                body.write(call.body);
            }
        }
        int status = connection.getResponseCode();
        InputStream body = status < 400 ? connection.getInputStream() : connection.getErrorStream();
        return new Response(
                status,
                requireNonNullElse(connection.getContentType(), ""),
                connection.getContentLengthLong(),
                requireNonNullElse(body, InputStream.nullInputStream()));
    }

    private Response sendWithHttpClient(Call call, URI address, Map<String, String> headers) throws IOException {
        HttpClient.Builder client =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(CONNECT_LIMIT);
        if (tls != null) {
            client.sslContext(tls);
        }
        HttpRequest.Builder request = HttpRequest.newBuilder(address)
                .timeout(call.limit)
                .method(
                        call.method,
                        HttpRequest.BodyPublishers.ofByteArray(requireNonNullElse(call.body, new byte[0])));
        headers.forEach(request::header);
        try {
            HttpResponse<byte[]> response =
                    client.build().send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            return new Response(
                    response.statusCode(),
                    response.headers().firstValue("Content-Type").orElse(""),
                    -1,
                    new ByteArrayInputStream(response.body()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("Interrupted.");
        }
    }
}
