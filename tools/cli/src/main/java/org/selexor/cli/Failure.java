package org.selexor.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.selexor.engine.registry.RuleFailure;
import org.selexor.model.http.BadInput;
import org.selexor.stack.StackException;

/** Ends a command with one line on standard error and an exit code. */
public class Failure extends RuntimeException {
    public static final int UNSATISFIED = 1;
    public static final int BAD_INPUT = 2;
    public static final int UNREACHABLE = 3;
    static final int DEFECT = 70;
    public static final int LEASE_LOST = 75;
    public static final int CANNOT_RUN = 127;

    private static final long serialVersionUID = 1L;

    private final int exitCode;

    public Failure(int exitCode, @Nullable String message) {
        super(message);
        this.exitCode = exitCode;
    }

    /** The failure to report for an exception. Empty for a defect, whose stack trace should be shown instead. */
    static Optional<Failure> from(Exception cause) {
        if (cause instanceof Failure failure) {
            return Optional.of(failure);
        } else if (cause instanceof BadInput || cause instanceof StackException || cause instanceof RuleFailure) {
            return Optional.of(new Failure(BAD_INPUT, cause.getMessage()));
        } else if (cause instanceof FileSystemException file) {
            String reason = cause instanceof NoSuchFileException
                    ? "no such file"
                    : cause instanceof AccessDeniedException
                            ? "permission denied"
                            : requireNonNullElse(file.getReason(), "cannot be used");
            return Optional.of(new Failure(BAD_INPUT, file.getFile() + ": " + reason));
        }
        return cause instanceof IOException
                ? Optional.of(new Failure(UNREACHABLE, cause.getMessage()))
                : Optional.empty();
    }

    public int exitCode() {
        return exitCode;
    }
}
