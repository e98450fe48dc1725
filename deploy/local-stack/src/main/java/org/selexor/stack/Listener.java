package org.selexor.stack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.selexor.model.http.BadInput;

/** Where other machines reach the gateway, over TLS. {@code certificate} and {@code key} are PEM files. */
public record Listener(String host, int port, String certificate, String key) {
    private static final int USUAL_PORT = 8443;
    private static final Pattern ADDRESS =
            Pattern.compile("(?<host>\\[[\\p{XDigit}:.]+]|[\\w.-]*)(:(?<port>\\d{1,5}))?");

    /** From "HOST:PORT", "HOST", ":PORT" or "PORT". Throws {@link BadInput}. */
    public static Listener of(String address, Path certificate, Path key) throws IOException {
        Matcher parts = ADDRESS.matcher(address.matches("\\d+") ? ":" + address : address);
        int port =
                !parts.matches() ? 0 : parts.group("port") == null ? USUAL_PORT : Integer.parseInt(parts.group("port"));
        if (port < 1 || port > 65_535) {
            throw new BadInput("--listen", "must be like 0.0.0.0:8443.");
        } else if (!Files.readString(certificate, ISO_8859_1).contains("BEGIN CERTIFICATE")) {
            throw new BadInput("--tls-cert", certificate + " is no PEM certificate.");
        } else if (!Files.readString(key, ISO_8859_1).matches("(?s).*BEGIN (RSA |EC )?PRIVATE KEY.*")) {
            throw new BadInput("--tls-key", key + " is no PEM private key, or has a passphrase.");
        }
        String host = parts.group("host").replaceAll("[\\[\\]]", "");
        return new Listener(
                host.isEmpty() ? "0.0.0.0" : host,
                port,
                certificate.toAbsolutePath().toString(),
                key.toAbsolutePath().toString());
    }

    String url() {
        return "https://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }

    /** The gateway's TLS settings. It reloads a renewed certificate within an hour. */
    Map<String, String> settings() {
        return Map.of(
                "quarkus.http.host",
                host,
                "quarkus.http.ssl-port",
                String.valueOf(port),
                "quarkus.http.insecure-requests",
                "disabled",
                "quarkus.http.ssl.certificate.files",
                certificate,
                "quarkus.http.ssl.certificate.key-files",
                key,
                "quarkus.http.ssl.certificate.reload-period",
                "1h");
    }

    void requireFree() {
        try (var socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, port));
        } catch (IOException e) {
            throw new StackException("--listen " + host + ":" + port + " is in use, or not this machine's to use.");
        }
    }

    boolean isListening() throws IOException {
        InetAddress address = InetAddress.getByName(host);
        return Ports.isListening(address.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address, port);
    }
}
