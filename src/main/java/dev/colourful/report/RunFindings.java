package dev.colourful.report;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.document.Formats;
import dev.colourful.benchmark.Declaration;
import dev.colourful.run.claims.ClaimFindings;
import dev.colourful.run.claims.StepTimes;
import dev.colourful.run.store.JvmNames;
import dev.colourful.run.store.OwnResults;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * All that the results of one source show.
 *
 * @param run the record of its run; absent for results from plain JMH
 */
public record RunFindings(
        String source,
        Results results,
        @Nullable RunRecord run,
        ClaimFindings claims,
        SpeedFindings speeds,
        SolveFindings solves,
        InstanceFindings instances) {
    /** Each source by itself, since no ratio may be taken across machines. */
    public static List<RunFindings> bySource(Results all) throws IOException {
        Set<String> sources = new TreeSet<>(all.runs().keySet());
        all.measurements().forEach(cell -> sources.add(cell.key().source()));
        List<RunFindings> findings = new ArrayList<>();
        for (String source : sources) {
            Path folder = all.runs().get(source);
            findings.add(of(
                    source,
                    all.where(key -> key.source().equals(source)),
                    folder == null ? null : RunRecord.read(folder)));
        }
        return findings;
    }

    public static RunFindings read(Path runFolder) throws IOException {
        return of("", OwnResults.read(List.of(runFolder)), RunRecord.read(runFolder));
    }

    private static RunFindings of(String source, Results results, @Nullable RunRecord run) {
        JvmNames jvms = new JvmNames(results, run);
        Results times = results.where(key -> key.quantity().isTime() && (run == null || !run.hasFailed(key)));
        return new RunFindings(
                source,
                results,
                run,
                ClaimFindings.of(results, run),
                SpeedFindings.of(times, jvms),
                SolveFindings.of(times, jvms),
                InstanceFindings.of(times, run, jvms));
    }

    /** Whether the findings are drawn from this benchmark's results. Any others are shown as a stranger's would be. */
    public static boolean covers(BenchmarkKey key) {
        return Workload.of(key)
                .filter(benchmark -> benchmark == Workload.COUNT
                        || (benchmark.kind() != Declaration.Kind.ALONE
                                && key.quantity().isTime()))
                .isPresent();
    }

    /** Whether some fork of the cell ran on code that the JIT had not finished with. */
    public boolean jitWasBusy(Measurement cell) {
        return run != null && run.jitWasBusy(cell.key());
    }

    /** These seconds of the cell, marked if the JIT was busy in it. */
    String time(Measurement cell, double seconds) {
        return Formats.time(seconds) + Names.jitMark(jitWasBusy(cell));
    }

    /** Whether the JIT was busy in any cell that the slope of the times was fitted to. */
    public boolean jitWasBusy(StepTimes times) {
        return times.cells().tailMap(times.fit().tailFrom()).values().stream().anyMatch(this::jitWasBusy);
    }
}
