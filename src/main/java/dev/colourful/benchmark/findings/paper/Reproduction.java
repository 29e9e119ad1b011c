package dev.colourful.benchmark.findings.paper;

import dev.colourful.benchmark.study.Agreement;
import dev.colourful.benchmark.study.Result;
import dev.colourful.benchmark.study.Study;
import dev.colourful.benchmark.study.Tally;
import java.util.List;
import java.util.function.ToLongFunction;

/** How some cells of a study stand to the paper's tables. */
public record Reproduction(List<Result> results) {
    public static Reproduction of(Study study) {
        return new Reproduction(study.results());
    }

    public long count(Agreement verdict) {
        return results.stream().filter(result -> result.verdict() == verdict).count();
    }

    /** The cells for which both have a figure, and which could be judged. */
    public long compared() {
        return count(Agreement.AGREES) + count(Agreement.CLOSE) + count(Agreement.DIFFERS);
    }

    public Reproduction on(String generator) {
        return new Reproduction(results.stream()
                .filter(result -> result.cell().generator().equals(generator))
                .toList());
    }

    /** The cells to which the paper gives this status, such as "unstable". */
    public Reproduction marked(String status) {
        return new Reproduction(results.stream()
                .filter(result -> result.paper()
                        .filter(count -> count.status().equals(status))
                        .isPresent())
                .toList());
    }

    public long total(ToLongFunction<Tally> count) {
        return results.stream().map(Result::tally).mapToLong(count).sum();
    }
}
