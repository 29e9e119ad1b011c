package dev.colourful.profiler;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The work done between two readings of the counters.
 *
 * @param lines bytecodes by {@code class.method:line}
 * @param uncounted calls of each method or class whose work is missing from the other figures
 */
record Work(long bytecodes, long flops, Map<String, Long> lines, Map<String, Long> uncounted) {
    private static final double LEAST_SHARE = 1e-4;

    static Work between(long[][] before, long[][] after) {
        long bytecodes = 0;
        long flops = 0;
        Map<String, Long> lines = new HashMap<>();
        Map<String, Long> uncounted = new HashMap<>();
        for (int page = 0; page < after.length; page++) {
            for (int index = 0; index < after[page].length; index++) {
                long count = after[page][index] - (page < before.length ? before[page][index] : 0);
                Site site = count > 0 ? Sites.at(page, index) : null;
                if (site == null) {
                    continue;
                }
                bytecodes += count * site.lines().length;
                flops += count * site.flops();
                site.addLines(count, lines);
                addUncounted(site, count, uncounted);
            }
        }
        return new Work(bytecodes, flops, lines, uncounted);
    }

    /** The lines with the most work, largest first, leaving out those with under 0.01% of it. */
    List<String> largestLines(int most) {
        return lines.entrySet().stream()
                .filter(line -> line.getValue() >= LEAST_SHARE * bytecodes)
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .limit(most)
                .map(Map.Entry::getKey)
                .toList();
    }

    private static void addUncounted(Site site, long count, Map<String, Long> uncounted) {
        if (site.isEntry()) {
            uncounted.merge(site.qualifiedMethod(), count, Long::sum);
        }
        for (Site.Call call : site.calls()) {
            Optional<String> name = Sites.uncounted(call);
            if (name.isPresent()) {
                uncounted.merge(name.get(), count, Long::sum);
            }
        }
    }
}
