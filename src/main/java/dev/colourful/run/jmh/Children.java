package dev.colourful.run.jmh;

/** Sees to it that no process started by this JVM outlives a signal to it. */
final class Children {
    /** Ctrl-C reaches a child too, which may die of it before this JVM hears of it. */
    private static final long SIGNAL_DELAY_MILLIS = 300;

    private static volatile boolean exiting;
    private static boolean hooked;

    private Children() {}

    static synchronized void endWithThisJvm() {
        if (!hooked) {
            hooked = true;
            Runtime.getRuntime().addShutdownHook(new Thread(Children::exit, "end forks"));
        }
    }

    private static void exit() {
        exiting = true;
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    }

    /** A fork that died with this JVM has not failed, and nothing more may start. */
    static void awaitExitIfSignalled() throws InterruptedException {
        do {
            Thread.sleep(SIGNAL_DELAY_MILLIS);
        } while (exiting);
    }
}
