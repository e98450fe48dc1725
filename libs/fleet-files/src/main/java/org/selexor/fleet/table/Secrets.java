package org.selexor.fleet.table;

import java.util.Set;
import java.util.regex.Pattern;
import org.selexor.api.text.Names;

/** Detects passwords, tokens and keys. They must not become attributes, since every user is shown those. */
public final class Secrets {
    /** Stands for a value that Ansible Vault has encrypted. */
    public static final String VAULT = "$ANSIBLE_VAULT";

    private static final Set<String> WORDS = Set.of(
            "pass",
            "pw",
            "pwd",
            "psk",
            "token",
            "secret",
            "secrets",
            "credential",
            "credentials",
            "creds",
            "vault",
            "community",
            "auth",
            "authorization",
            "passwort",
            "kennwort");
    private static final Pattern NAME = Pattern.compile(
            ".*(password|passwd|passphrase|passcode|(api|private|access|secret|license|licence|auth|ssh|encryption|master|signing)key).*|.*(token|secret|pwd|kubeconfig|userdata|base64)");
    /** Names of measurements, such as pass_rate or tokens_per_second, which are not secrets. */
    private static final Pattern MEASURE =
            Pattern.compile(".*(pass|token|auth)(rate|ratio|count|pct|percent|limit|fail|through|persec(ond)?)");

    private static final Pattern VALUE = Pattern.compile(
            "(?i)\\$ANSIBLE_VAULT|PRIVATE KEY-----|://[^/\\s:@]*+:[^/\\s@]++@|(password|passwd|\\bpass|\\bpwd?|token|secret|api_?key)[\"']?\\s*+[=:]\\s*+\\S"
                    + "|sshpass -p|--[\\w-]*(password|token|secret) ++\\S|\\bK10\\w++::");

    private Secrets() {}

    public static boolean isSecretName(String name) {
        return !name.isEmpty()
                && (NAME.matcher(Names.fold(name)).matches()
                        || Cells.words(name).stream().anyMatch(WORDS::contains))
                && !MEASURE.matcher(Names.fold(name)).matches();
    }

    public static boolean isSecretValue(String value) {
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            // Skips the regex for most cells: every secret that it matches has one of these characters.
            if (c == '$'
                    || c == ':'
                    || c == '='
                    || (c == '-' && (value.startsWith("--", i) || value.startsWith(" -p", i - 1)))) {
                return VALUE.matcher(value).find();
            }
        }
        return false;
    }

    public static boolean isSecret(String name, String value) {
        return isSecretName(name) || isSecretValue(value);
    }

    public static boolean mayHoldLogins(String name) {
        return name.contains("login");
    }

    /** Whether the value is a user name with a password, such as root/calvin in a column "BMC login". */
    public static boolean isALogin(String name, String value) {
        return mayHoldLogins(name) && value.matches("\\p{Alpha}[\\w.@-]*\\s*[/:]\\s*\\S+");
    }
}
