package org.selexor.seattle;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.selexor.seattle.xmlrpc.Fault;

class FaultTest {
    @ParameterizedTest
    @CsvSource({
        "1,internal error",
        "100,internal error",
        "101,user name and API key",
        "102,invalid",
        "103,credits",
        "105,free vessels",
        "-32601,does not know"
    })
    void theMessageHasPlainWordsAndNeitherTheCodeNorTheServersText(int code, String words) {
        assertThat(new Fault(code, "api_key=SECRET").getMessage())
                .contains(words)
                .doesNotContainPattern("\\d|XML-RPC|SECRET");
    }
}
