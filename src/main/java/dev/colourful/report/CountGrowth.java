package dev.colourful.report;

import dev.colourful.analysis.statistics.SampleMean;
import dev.colourful.study.Result;
import dev.colourful.study.Study;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One algorithm's mean iterations on one generator, by rising dimension, ours beside the paper's. */
public record CountGrowth(String generator, String algorithm, List<Result> results) {
    /** With more of its solves cut short than this, a mean says more of the limit than of the algorithm. */
    private static final double MOST_UNSOLVED = 0.01;

    public static List<CountGrowth> of(Study study) {
        return study.results().stream()
                .collect(Collectors.groupingBy(
                        r -> Map.entry(r.cell().generator(), r.cell().algorithm()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .entrySet()
                .stream()
                .map(column -> new CountGrowth(
                        column.getKey().getKey(),
                        column.getKey().getValue(),
                        column.getValue().stream().filter(CountGrowth::isSound).toList()))
                .toList();
    }

    static boolean isSound(Result result) {
        return result.tally().mean() > 0
                && result.tally().unsolved() <= MOST_UNSOLVED * result.tally().samples();
    }

    public List<SampleMean> ours() {
        return results.stream().map(CountGrowth::mean).toList();
    }

    /** Ours and the paper's are compared over the same dimensions, since a slope depends on its range. */
    public List<SampleMean> oursShared() {
        return shared().map(CountGrowth::mean).toList();
    }

    public List<SampleMean> papersShared() {
        return shared().map(r -> SampleMean.bare(r.cell().dimension(), r.paperMean()))
                .toList();
    }

    private Stream<Result> shared() {
        return results.stream().filter(result -> result.paperMean() > 0);
    }

    static SampleMean mean(Result result) {
        return result.meanAt(result.cell().dimension());
    }
}
