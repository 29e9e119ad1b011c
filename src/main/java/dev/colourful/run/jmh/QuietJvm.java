package dev.colourful.run.jmh;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * From JDK 24, JMH's use of Unsafe prints four lines of warning. Only an option on the JVM's command line turns them
 * off, so JMH's own command line is run in a second JVM that has it, and this JVM's other options.
 */
public final class QuietJvm {
    private static final int FIRST_JDK_THAT_WARNS = 24;

    private QuietJvm() {}

    /** Not under an agent, such as a debugger, which must stay with the JVM that it was attached to. */
    public static boolean isNeeded() {
        return Runtime.version().feature() >= FIRST_JDK_THAT_WARNS
                && System.getProperty("sun.misc.unsafe.memory.access") == null
                && ownOptions().stream().noneMatch(option -> option.matches("-(agentlib|agentpath|javaagent):.*"));
    }

    /** Returns its exit code; empty if it cannot start, and this JVM must do the work, warning and all. */
    public static Optional<Integer> run(Class<?> main, String[] args) {
        Children.endWithThisJvm();
        try {
            Launch launch =
                    Launch.of(Path.of(System.getProperty("java.home")), "").after(ownOptions());
            Process second =
                    new ProcessBuilder(launch.command(main, args)).inheritIO().start();
            return Optional.of(second.onExit().join().exitValue());
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static List<String> ownOptions() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments();
    }
}
