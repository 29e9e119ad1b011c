package dev.colourful.profiler;

/** Why nothing can be counted. JMH prints it as it is, so it has no stack trace to bury the cause in. */
final class CannotCount extends RuntimeException {
    private static final long serialVersionUID = 1;

    CannotCount(String reason) {
        super("the work profiler cannot count: " + reason, null, true, false);
    }
}
