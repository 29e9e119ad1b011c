package dev.colourful.benchmark.findings;

import dev.colourful.analysis.Results;
import dev.colourful.benchmark.claims.ClaimFindings;
import dev.colourful.benchmark.store.RunRecord;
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
        SolveFindings solves) {
    /** Each source by itself, since no ratio may be taken across machines. */
    public static List<RunFindings> bySource(Results all) throws IOException {
        Set<String> sources = new TreeSet<>(all.runs().keySet());
        all.measurements().forEach(cell -> sources.add(cell.subject().source()));
        List<RunFindings> findings = new ArrayList<>();
        for (String source : sources) {
            Results results = all.where(subject -> subject.source().equals(source));
            Path folder = all.runs().get(source);
            RunRecord run = folder == null ? null : RunRecord.read(folder);
            findings.add(of(source, results, run));
        }
        return findings;
    }

    public static RunFindings read(Path runFolder) throws IOException {
        return of("", Results.read(List.of(runFolder)), RunRecord.read(runFolder));
    }

    private static RunFindings of(String source, Results results, @Nullable RunRecord run) {
        ClaimFindings claims = ClaimFindings.of(results, run);
        return new RunFindings(
                source,
                results,
                run,
                claims,
                SpeedFindings.of(results, run),
                SolveFindings.of(results, run, claims.steps()));
    }

    /** Whether any of it is of this project's own benchmarks. */
    public boolean isOwn() {
        return run != null
                || !claims.steps().isEmpty()
                || !results.where(OwnSeries::owns).measurements().isEmpty();
    }
}
