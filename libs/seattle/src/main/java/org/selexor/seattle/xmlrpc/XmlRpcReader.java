package org.selexor.seattle.xmlrpc;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.selexor.seattle.SeattleException;

/** Reads XML-RPC messages. Anything else gives a {@link SeattleException}. */
public final class XmlRpcReader {
    private XmlRpcReader() {}

    public static MethodCall call(byte[] xml) {
        Element call = Element.parse(xml);
        List<Element> parameters = call.find("params").map(Element::children).orElse(List.of());
        return new MethodCall(
                call.child("methodName").text().strip(),
                parameters.stream()
                        .map(parameter -> value(parameter.child("value")))
                        .toList());
    }

    /** Returns the result of a response, or throws its {@link Fault}. */
    public static Object result(byte[] xml) {
        Element response = Element.parse(xml);
        Optional<Element> fault = response.find("fault");
        if (fault.isPresent()) {
            Struct members = Struct.of(value(fault.get().child("value")));
            throw new Fault(members.get("faultCode", Integer.class), members.get("faultString", String.class));
        }
        return value(response.child("params").child("param").child("value"));
    }

    private static Object value(Element value) {
        if (value.children().isEmpty()) {
            return value.text();
        }
        Element typed = value.children().get(0);
        try {
            return switch (typed.name()) {
                case "string" -> typed.text();
                case "int", "i4" -> Integer.valueOf(typed.text().strip());
                case "double" -> Double.valueOf(typed.text().strip());
                case "boolean" -> Integer.parseInt(typed.text().strip()) != 0;
                case "nil" -> Nil.NIL;
                case "array" ->
                    typed.child("data").children().stream()
                            .map(XmlRpcReader::value)
                            .toList();
                case "struct" -> struct(typed);
                default -> throw new SeattleException("Not an XML-RPC type that Seattle uses");
            };
        } catch (NumberFormatException e) {
            throw new SeattleException("Not XML-RPC: a bad number in <" + typed.name() + ">", e);
        }
    }

    private static Map<String, Object> struct(Element struct) {
        var members = new LinkedHashMap<String, Object>();
        for (Element member : struct.children()) {
            members.put(member.child("name").text(), value(member.child("value")));
        }
        return members;
    }
}
