package org.selexor.system.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.selexor.seattle.xmlrpc.MethodCall;
import org.selexor.seattle.xmlrpc.XmlRpcReader;
import org.selexor.seattle.xmlrpc.XmlRpcWriter;

public final class Http {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private Http() {}

    public static <T> HttpResponse<T> send(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body) {
        try {
            return CLIENT.send(request.timeout(Duration.ofSeconds(90)).build(), body);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    public static Object xmlRpc(URI server, MethodCall call) {
        return XmlRpcReader.result(send(
                        HttpRequest.newBuilder(server)
                                .POST(HttpRequest.BodyPublishers.ofByteArray(XmlRpcWriter.call(call))),
                        HttpResponse.BodyHandlers.ofByteArray())
                .body());
    }
}
