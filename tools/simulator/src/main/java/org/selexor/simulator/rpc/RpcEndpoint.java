package org.selexor.simulator.rpc;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.Future;
import io.vertx.core.Handler;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerRequest;
import java.util.function.Function;
import org.selexor.seattle.SeattleException;
import org.selexor.seattle.clearinghouse.Faults;
import org.selexor.seattle.xmlrpc.Fault;
import org.selexor.seattle.xmlrpc.MethodCall;
import org.selexor.seattle.xmlrpc.XmlRpcReader;
import org.selexor.seattle.xmlrpc.XmlRpcWriter;

/** Serves XML-RPC over HTTP. Results and faults both have status 200. */
public final class RpcEndpoint implements Handler<HttpServerRequest> {
    /** A method fails with this to close the connection in place of an answer. */
    public static final class HangUp extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private static final int MAX_BODY_BYTES = 16 << 20;

    private final String contentType;
    private final Function<MethodCall, Future<Object>> methods;

    public RpcEndpoint(String contentType, Function<MethodCall, Future<Object>> methods) {
        this.contentType = contentType;
        this.methods = methods;
    }

    @Override
    public void handle(HttpServerRequest request) {
        String length = requireNonNullElse(request.getHeader("Content-Length"), "");
        if (!length.matches("\\d{1,9}") || Integer.parseInt(length) > MAX_BODY_BYTES) {
            request.response().setStatusCode(length.isEmpty() ? 411 : 413).end();
            return;
        }
        // Once the body is in, nothing here notices a disconnect: the call runs to its end.
        request.body()
                .map(RpcEndpoint::parse)
                .compose(methods)
                .onComplete(result -> reply(request, XmlRpcWriter.result(result)), failure -> {
                    if (failure instanceof HangUp) {
                        request.connection().close();
                    } else {
                        reply(
                                request,
                                XmlRpcWriter.fault(
                                        failure instanceof Fault fault
                                                ? fault
                                                : new Fault(Faults.EXCEPTION, String.valueOf(failure.getMessage()))));
                    }
                });
    }

    private static MethodCall parse(Buffer body) {
        try {
            return XmlRpcReader.call(body.getBytes());
        } catch (SeattleException e) {
            throw new Fault(
                    Faults.EXCEPTION,
                    "<class 'xml.parsers.expat.ExpatError'>:no element found: line 1, column " + body.length());
        }
    }

    private void reply(HttpServerRequest request, byte[] body) {
        request.response().putHeader("Content-Type", contentType).end(Buffer.buffer(body));
    }
}
