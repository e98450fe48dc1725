package org.selexor.model.work;

/** The {@code number}th job of a user's request. */
public record JobId(String user, String request, int number) {
    /** The reverse of {@link #toString}. */
    public static JobId parse(String user, String text) {
        int slash = text.lastIndexOf('/');
        return new JobId(user, text.substring(0, slash), Integer.parseInt(text.substring(slash + 1)));
    }

    @Override
    public String toString() {
        return request + "/" + number;
    }
}
