package org.selexor.seattle.xmlrpc;

import io.vertx.core.net.KeyStoreOptions;
import io.vertx.core.net.PemTrustOptions;
import io.vertx.core.net.TrustOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The certificate authorities to trust in place of the JVM's own: a PEM file, or a PKCS #12 or JKS key store. */
public record TrustStore(Path file, Optional<String> password) {

    TrustOptions options() {
        if (!Files.isReadable(file)) {
            throw new IllegalArgumentException("Cannot read the trust store " + file);
        }
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".p12") || name.endsWith(".pfx") || name.endsWith(".jks")) {
            return new KeyStoreOptions()
                    .setType(name.endsWith(".jks") ? "JKS" : "PKCS12")
                    .setPath(file.toString())
                    .setPassword(password.orElse(""));
        }
        return new PemTrustOptions().addCertPath(file.toString());
    }

    @Override
    public String toString() {
        return file.toString();
    }
}
