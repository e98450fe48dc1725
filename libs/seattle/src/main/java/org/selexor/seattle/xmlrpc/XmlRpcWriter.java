package org.selexor.seattle.xmlrpc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;

/** Writes XML-RPC messages. */
public final class XmlRpcWriter {
    private final StringBuilder xml = new StringBuilder("<?xml version='1.0'?>\n");

    private XmlRpcWriter() {}

    public static byte[] call(MethodCall call) {
        return new XmlRpcWriter()
                .raw("<methodCall><methodName>")
                .text(call.method())
                .raw("</methodName>")
                .parameters(call.arguments())
                .raw("</methodCall>")
                .bytes();
    }

    public static byte[] result(Object value) {
        return new XmlRpcWriter()
                .raw("<methodResponse>")
                .parameters(List.of(value))
                .raw("</methodResponse>")
                .bytes();
    }

    public static byte[] fault(Fault fault) {
        return new XmlRpcWriter()
                .raw("<methodResponse><fault>")
                .value(Map.of("faultCode", fault.code(), "faultString", fault.text()))
                .raw("</fault></methodResponse>")
                .bytes();
    }

    private XmlRpcWriter parameters(List<Object> values) {
        raw("<params>");
        values.forEach(value -> raw("<param>").value(value).raw("</param>"));
        return raw("</params>");
    }

    private XmlRpcWriter value(Object value) {
        raw("<value>");
        if (value instanceof String string) {
            raw("<string>").text(string).raw("</string>");
        } else if (value instanceof Integer) {
            raw("<int>" + value + "</int>");
        } else if (value instanceof Boolean bool) {
            raw("<boolean>" + (bool ? 1 : 0) + "</boolean>");
        } else if (value instanceof Double) {
            raw("<double>" + value + "</double>");
        } else if (value instanceof List<?> items) {
            raw("<array><data>");
            items.forEach(this::value);
            raw("</data></array>");
        } else if (value instanceof Map<?, ?> members) {
            raw("<struct>");
            members.forEach((name, member) -> raw("<member><name>")
                    .text(name.toString())
                    .raw("</name>")
                    .value(member)
                    .raw("</member>"));
            raw("</struct>");
        } else if (value == Nil.NIL) {
            raw("<nil/>");
        } else {
            throw new IllegalArgumentException("XML-RPC has no type for " + value.getClass());
        }
        return raw("</value>");
    }

    private XmlRpcWriter text(String text) {
        return raw(text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;"));
    }

    private XmlRpcWriter raw(String markup) {
        xml.append(markup);
        return this;
    }

    private byte[] bytes() {
        return raw("\n").xml.toString().getBytes(UTF_8);
    }
}
