package dev.colourful.analysis.jmh;

import dev.colourful.analysis.jmh.JmhResult.Conditions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What JMH's console says before each benchmark and its table leaves out: the full name, threads, JVM and batch. */
final class JmhLog {
    private static final Pattern FACT =
            Pattern.compile("# (VM version|VM options|Measurement|Threads|Benchmark): (.*)");
    private static final Pattern THREADS = Pattern.compile("(\\d{1,9}) thread");
    private static final Pattern BATCH = Pattern.compile("(\\d{1,9}) calls per op");

    private final Map<String, String> facts = new HashMap<>();
    private final Map<String, Conditions> byBenchmark = new HashMap<>();
    private final Map<String, List<String>> fullNames = new HashMap<>();
    private boolean awaitsTable;
    private int failures;

    void read(String line) {
        failures += line.endsWith("<failure>") || line.contains("<forked VM failed") ? 1 : 0;
        Matcher fact = FACT.matcher(line);
        if (!fact.find()) {
            return;
        }
        facts.put(fact.group(1), fact.group(2).strip());
        if (fact.group(1).equals("Benchmark")) {
            forgetFinishedRun();
            awaitsTable = true;
            byBenchmark.put(fact.group(2).strip(), conditions());
        }
    }

    void tableStarts() {
        // A second table in a row comes from some other run.
        forgetFinishedRun();
        awaitsTable = false;
    }

    private void forgetFinishedRun() {
        if (!awaitsTable) {
            byBenchmark.clear();
            fullNames.clear();
        }
    }

    /** Whether a run began and printed no table. */
    boolean awaitsTable() {
        return awaitsTable;
    }

    int failures() {
        return failures;
    }

    /** The one benchmark of the run that a table may print under this name, or else the name itself. */
    String fullName(String printed) {
        List<String> names = fullNames.computeIfAbsent(
                printed,
                key -> byBenchmark.keySet().stream()
                        .filter(full -> JmhResult.abbreviates(key, full))
                        .toList());
        return names.size() == 1 ? names.get(0) : printed;
    }

    Conditions conditionsOf(String benchmark) {
        return byBenchmark.getOrDefault(benchmark, Conditions.ofThreads(1));
    }

    private Conditions conditions() {
        String jvm = facts.getOrDefault("VM version", "").replaceFirst("^JDK ", "");
        String options = facts.getOrDefault("VM options", "").replace("<none>", "");
        return new Conditions(
                count(THREADS, facts.get("Threads")),
                List.of(jvm.split(", ", -1)),
                options.isEmpty() ? List.of() : List.of(options.split(" (?=-)", -1)),
                count(BATCH, facts.get("Measurement")));
    }

    private static int count(Pattern pattern, @Nullable String fact) {
        Matcher number = pattern.matcher(fact == null ? "" : fact);
        return number.find() ? Math.max(1, Integer.parseInt(number.group(1))) : 1;
    }
}
