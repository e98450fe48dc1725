package org.selexor.fleet.table;

/** Something wrong in a fleet file. */
public final class FleetFileException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_QUOTED = 60;

    private final String where;

    public FleetFileException(String problem) {
        super(problem);
        this.where = "";
    }

    /** {@code column} may be empty. */
    public FleetFileException(long line, String column, String problem) {
        super(problem);
        this.where = ", line " + line + (column.isEmpty() ? "" : ", column " + column);
    }

    public static String quoted(String text) {
        return "\""
                + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text).replaceAll("\\p{Cc}", " ")
                + "\"";
    }

    public String where() {
        return where;
    }
}
