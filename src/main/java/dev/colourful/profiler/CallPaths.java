package dev.colourful.profiler;

import dev.colourful.profiler.runtime.Counters;
import dev.colourful.profiler.runtime.Sample;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds in an iteration's samples the calls through which most of a line's work comes. */
final class CallPaths {
    private static final String GAP = "...";
    private static final int FIRST_FRAMES = 8;
    private static final int LAST_FRAMES = 11;

    /** The two frames of Counters, and that of the sampled method. */
    private static final int OWN_FRAMES = 3;

    private final String benchmark;

    /** For each line, the bytecodes that each sample stands for. */
    private final Map<String, Map<Sample, Long>> weights = new HashMap<>();

    private final Map<Sample, List<String>> callers = new HashMap<>();

    /** A sample stands for the work of the blocks that its call ran, since the last sample that ran them. */
    CallPaths(String benchmark, @Nullable Sample last) {
        this.benchmark = benchmark;
        Deque<Sample> samples = new ArrayDeque<>();
        for (Sample sample = last; sample != null; sample = sample.previous) {
            samples.push(sample);
        }
        Map<Integer, long[]> credited = new HashMap<>();
        for (Sample sample : samples) {
            long[] counts = sample.counts;
            int page = (int) counts[Counters.PAGE_NUMBER];
            long[] earlier = credited.computeIfAbsent(page, unused -> new long[counts.length]);
            Map<String, Long> lines = new HashMap<>();
            for (int i = sample.first + Counters.SAMPLING_SLOTS; i < counts.length; i++) {
                Site site = Sites.at(page, i);
                if (site == null) {
                    break;
                }
                if ((sample.ran & (1 << i)) != 0 && counts[i] > earlier[i]) {
                    site.addLines(counts[i] - earlier[i], lines);
                    earlier[i] = counts[i];
                }
            }
            lines.forEach((line, work) ->
                    weights.computeIfAbsent(line, unused -> new HashMap<>()).put(sample, work));
        }
    }

    /**
     * The frames from the benchmark method to a line, joined by {@code >}. It follows the heaviest caller upwards, so
     * that a costly method is found even if many places call it.
     */
    Optional<String> to(String line) {
        Map<Sample, Long> left = new HashMap<>(weights.getOrDefault(line, Map.of()));
        for (int depth = 0; !left.isEmpty(); depth++) {
            int level = depth;
            Map<String, Long> byCaller = new TreeMap<>();
            left.forEach((sample, work) -> byCaller.merge(caller(sample, level), work, Long::sum));
            String heaviest = Collections.max(byCaller.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            left.keySet().removeIf(sample -> !caller(sample, level).equals(heaviest));
            if (heaviest.isEmpty()) {
                return Optional.of(join(callersOf(left.keySet().iterator().next()), line));
            }
        }
        return Optional.empty();
    }

    /** Empty above the benchmark method. */
    private String caller(Sample sample, int level) {
        List<String> frames = callers.computeIfAbsent(sample, this::callersOf);
        return level < frames.size() ? frames.get(level) : "";
    }

    /** The innermost comes first. A frame that recurs stands only where it is outermost. */
    private List<String> callersOf(Sample sample) {
        StackTraceElement[] trace = sample.trace.getStackTrace();
        Deque<String> outermostFirst = new ArrayDeque<>();
        int i = OWN_FRAMES;
        for (; i < trace.length && !BenchmarkCalls.isGenerated(trace[i].getClassName()); i++) {
            StackTraceElement frame = trace[i];
            outermostFirst.push(
                    frame.getClassName() + "." + frame.getMethodName() + ":" + Math.max(0, frame.getLineNumber()));
        }
        if (i >= trace.length) {
            // The JVM keeps only the innermost 1,024 frames.
            outermostFirst.push(GAP);
            outermostFirst.push(benchmark + ":0");
        }
        List<String> frames = new ArrayList<>(new LinkedHashSet<>(outermostFirst));
        Collections.reverse(frames);
        return frames;
    }

    private static String join(List<String> callers, String line) {
        List<String> frames = new ArrayList<>(callers);
        Collections.reverse(frames);
        frames.remove(line);
        frames.add(line);
        if (frames.size() > FIRST_FRAMES + 1 + LAST_FRAMES) {
            int gap = frames.contains(GAP) ? frames.indexOf(GAP) : FIRST_FRAMES;
            frames.subList(gap, frames.size() - LAST_FRAMES).clear();
            frames.add(gap, GAP);
        }
        return String.join(">", frames);
    }
}
