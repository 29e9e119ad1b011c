package dev.colourful.benchmark;

/** A cell has no time to report: it met a limit or a cycle, or there is no step to time. Not a crash. */
public final class CellStopped extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Carries no stack trace, since JMH would print it. */
    public CellStopped(String reason) {
        super(reason, null, false, false);
    }
}
