package dev.colourful.profiler;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The options of a JVM whose work is to be counted. */
final class ForkOptions {
    private static final Pattern HEAP = Pattern.compile("(?:-Xmx|-XX:MaxHeapSize=)(\\d{1,15})([kmgKMG]?)");
    private static final Pattern STACK = Pattern.compile("-Xss(\\d{1,15})([kmgKMG]?)");

    /** For the counters, what they stand for, and the samples. */
    private static final long EXTRA_HEAP = 256L << 20;

    /** Counters make a frame larger, and keep the JIT from merging frames. */
    private static final int STACK_FACTOR = 8;

    private static final long USUAL_STACK = 1L << 20;
    private static final long LARGEST_STACK = 1L << 30;
    private static final Set<String> TRIED = new HashSet<>();

    private ForkOptions() {}

    /** They overrule the sizes of the heap and the stack in the JVM's {@code own} options, and so must follow them. */
    static List<String> of(String jdkVersion, Collection<String> own) {
        Path jar = AgentJar.path();
        List<String> options = new ArrayList<>(List.of("-Xbootclasspath/a:" + jar, "-javaagent:" + jar));
        options.addAll(Policy.jitOptions(feature(jdkVersion)));
        options.add("-Xss" + Math.min(STACK_FACTOR * size(STACK, own).orElse(USUAL_STACK), LARGEST_STACK));
        size(HEAP, own).ifPresent(heap -> options.add("-Xmx" + (heap + EXTRA_HEAP)));
        return List.copyOf(options);
    }

    /** JMH goes on after a fork that fails, and exits with 0. So this fails in its stead, before the first fork. */
    static synchronized void requireUsable(String java, String jdkVersion) {
        if (TRIED.contains(java)) {
            return;
        }
        Instrumenter.requireReadable(feature(jdkVersion));
        List<String> command = new ArrayList<>(List.of(java));
        command.addAll(Policy.jitOptions(feature(jdkVersion)));
        command.add("-version");
        try {
            Process jvm = new ProcessBuilder(command).redirectErrorStream(true).start();
            String output = new String(jvm.getInputStream().readAllBytes(), Charset.defaultCharset());
            if (jvm.onExit().join().exitValue() != 0) {
                throw new CannotCount("JDK " + jdkVersion + " refuses its options; use another JDK\n" + output.strip());
            }
        } catch (IOException e) {
            throw new CannotCount(String.valueOf(e.getMessage()));
        }
        TRIED.add(java);
    }

    private static int feature(String jdkVersion) {
        return Integer.parseInt(jdkVersion.replaceFirst("\\D.*", ""));
    }

    /** In bytes. The JVM takes the last. */
    private static OptionalLong size(Pattern option, Collection<String> options) {
        return options.stream()
                .map(option::matcher)
                .filter(Matcher::matches)
                .mapToLong(size -> Long.parseLong(size.group(1))
                        << (10
                                * List.of("", "k", "m", "g")
                                        .indexOf(size.group(2).toLowerCase(Locale.ROOT))))
                .reduce((earlier, later) -> later);
    }
}
