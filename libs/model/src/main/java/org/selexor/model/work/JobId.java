package org.selexor.model.work;

/** The {@code number}th job of a user's request. */
public record JobId(String user, String request, int number) {
    @Override
    public String toString() {
        return request + "/" + number;
    }
}
