package org.selexor.fleet.format;

import java.util.List;
import org.selexor.fleet.table.FleetFileException;

/**
 * Refuses unsupported formats, and names them in the error. Read as CSV, they would give machines that do not exist.
 */
final class UnsupportedFormats {
    private static final String SAVE = " Save the list as xlsx or CSV.";
    private static final String UNPACK = " Unpack it first.";

    private UnsupportedFormats() {}

    static void refuseBinary(Content content) {
        String[][] marks = {
            {"\u00D0\u00CF\u0011\u00E0", "an xls workbook, or an encrypted one." + SAVE},
            {"%PDF-", "a PDF file." + SAVE},
            {"{\\rtf", "an RTF document." + SAVE},
            {"PAR1\u0015", "a Parquet file." + SAVE},
            {"SQLite format 3", "an SQLite database." + SAVE},
            {"\u00FD7zXZ", "packed with xz." + UNPACK},
            {"(\u00B5/\u00FD", "packed with Zstandard." + UNPACK},
            {"7z\u00BC\u00AF", "a 7z archive." + UNPACK},
            {"Rar!\u001A", "a RAR archive." + UNPACK},
            {"\u0089PNG", "a picture."},
            {"\u00FF\u00D8\u00FF", "a picture."},
            {"\u007FELF", "a program, and SeleXor runs no inventory. Give it the program's output."},
            {"#!/", "a program, and SeleXor runs no inventory. Give it the program's output."},
            {"$ANSIBLE_VAULT", "encrypted with Ansible Vault. Give SeleXor the output of ansible-inventory --list."}
        };
        for (String[] mark : marks) {
            refuseIf(content.hasAt(0, mark[0]), mark[1]);
        }
        refuseIf(content.hasAt(0, "BZh") && content.hasAt(4, "1AY&SY"), "packed with bzip2." + UNPACK);
        refuseIf(content.hasAt(257, "ustar"), "a tar archive." + UNPACK);
    }

    /** For text that no reader has recognised. */
    static void refuseText(Content content) {
        List<String> head = content.head();
        String first = content.firstLine();
        refuseIf(first.startsWith("NodeName="), "Slurm's text. Use scontrol show nodes --json.");
        refuseIf(first.startsWith("BEGIN:V"), "a calendar or an address book.");
        refuseIf(
                first.matches("(resource|provider|terraform|variable|module|locals)\\b.*\\{"),
                "Terraform's language. Use terraform output -json.");
        refuseIf(
                first.matches("(?i)(-- |/\\*|create table |insert into |drop table ).*"),
                "SQL or program code." + SAVE);
        refuseIf(
                first.matches("(?i)\\[.*]|[\\w.-]+ += .*"),
                "TOML, or an INI file that is no Ansible inventory." + SAVE);
        refuseIf(
                first.matches("(Host|Include|Match) [^,;\\t]+")
                        && head.stream().anyMatch(line -> line.strip().matches("(?i)(HostName|User) .*")),
                "an SSH configuration." + SAVE);
        if (head.stream().limit(3).noneMatch(line -> line.matches(".*[,;|].*"))) {
            refuseIf(
                    first.matches("[\\d.]{7,15}\\s+\\p{Alpha}\\S*(\\s.*)?|::1\\s.*"),
                    "a hosts file, or a list with no header." + SAVE);
        }
        boolean aligned = !first.matches(".*[,;|\\t].*")
                && (first.strip().matches(".*\\S {2,}\\S.*") || first.matches("([A-Z][A-Z_:()/-]+ +){2,}[A-Z].*"));
        refuseIf(
                aligned
                        && head.stream()
                                .skip(1)
                                .limit(5)
                                .allMatch(line -> line.strip().matches("[^\\s,;|]+ +\\S.*") && line.indexOf('\t') < 0),
                "a table that is aligned with spaces. Have the tool write JSON or CSV, as kubectl get nodes -o json does.");
    }

    private static void refuseIf(boolean recognised, String what) {
        if (recognised) {
            throw new FleetFileException("this is " + what);
        }
    }
}
