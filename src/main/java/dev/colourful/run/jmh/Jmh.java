package dev.colourful.run.jmh;

import java.lang.reflect.Field;

/** What this JVM needs in order to host JMH's runner. */
public final class Jmh {
    private static volatile boolean exiting;
    private static boolean prepared;

    private Jmh() {}

    static synchronized void prepare() {
        if (!prepared) {
            prepared = true;
            silenceUnsafeWarning();
            Runtime.getRuntime().addShutdownHook(new Thread(Jmh::exit, "end forks"));
        }
    }

    /** Turns JMH's refusal to run beside another JMH into a warning. It counts only before the first run. */
    static void shareTheMachine() {
        System.setProperty("jmh.ignoreLock", "true");
    }

    /** From JDK 24 JMH's use of Unsafe prints four lines, past System.err, and no manifest entry turns them off. */
    private static void silenceUnsafeWarning() {
        try {
            Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
            warned.setAccessible(true);
            warned.setBoolean(null, true);
        } catch (ReflectiveOperationException | RuntimeException expected) {
            // This JDK has no such warning, or will print it.
        }
    }

    private static void exit() {
        exiting = true;
        killForks();
    }

    public static boolean isExiting() {
        return exiting;
    }

    static void killForks() {
        ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    }
}
