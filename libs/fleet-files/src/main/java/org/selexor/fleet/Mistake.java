package org.selexor.fleet;

/** Something wrong in a fleet file. */
final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int MAX_QUOTED = 60;

    private final String where;

    Mistake(String problem) {
        super(problem);
        this.where = "";
    }

    /** {@code column} may be empty. */
    Mistake(long line, String column, String problem) {
        super(problem);
        this.where = ", line " + line + (column.isEmpty() ? "" : ", column " + column);
    }

    static String quoted(String text) {
        return "\""
                + (text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text).replaceAll("\\p{Cc}", " ")
                + "\"";
    }

    String where() {
        return where;
    }
}
