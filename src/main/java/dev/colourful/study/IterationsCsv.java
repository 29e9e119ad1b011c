package dev.colourful.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The columns of iterations.csv and tubes.csv. A figure that does not exist is left blank. */
final class IterationsCsv {
    private record Column(String name, Function<Result, Object> value) {}

    private static final MathContext DIGITS = new MathContext(9);
    private static final List<Column> COUNTS = List.of(
            new Column("generator", r -> r.cell().generator()),
            new Column("algorithm", r -> r.cell().algorithm()),
            new Column("d", r -> r.cell().dimension()),
            new Column("samples", r -> r.tally().samples()),
            new Column("mean", r -> r.tally().mean()),
            new Column("stderr", r -> r.tally().standardError()),
            sampled("max", Tally::max),
            sampled("median", tally -> tally.percentile(50)),
            sampled("p99", tally -> tally.percentile(99)),
            new Column("steps", r -> r.tally().meanSteps()),
            new Column("cycles", r -> r.tally().cycles()),
            new Column("limits", r -> r.tally().limits()),
            new Column("failures", r -> r.tally().failures()),
            new Column("worst_seed", r -> r.tally().worstSeed()));
    private static final List<Column> BESIDE_THE_PAPER = List.of(
            new Column("paper_status", r -> r.paper().map(Paper.Count::status).orElse("")),
            new Column("paper_mean", Result::paperMean),
            new Column(
                    "paper_max",
                    r -> r.paper()
                            .filter(Paper.Count::measured)
                            .map(count -> Long.toString(count.max()))
                            .orElse("")),
            new Column("ratio", Result::ratio),
            new Column("tolerance", Result::tolerance),
            new Column("verdict", Result::verdict));
    private static final List<Column> ANGLE =
            List.of(new Column("angle", r -> String.valueOf(r.cell().angle())));
    private static final List<Column> PLAN = List.of(
            new Column("planned", r -> r.cell().samples()),
            new Column("variant", r -> r.cell().variant()),
            new Column("backend", r -> r.cell().backend()));

    private IterationsCsv() {}

    static List<List<String>> rows(Study study) {
        return rows(study.results(), BESIDE_THE_PAPER, List.of());
    }

    static List<List<String>> tubeRows(Study study) {
        return rows(study.tubeResults(), ANGLE, List.of(new Column("rho", r -> study.rho(r.cell()))));
    }

    private static List<List<String>> rows(List<Result> results, List<Column> own, List<Column> last) {
        List<Column> columns =
                Stream.of(COUNTS, own, PLAN, last).flatMap(List::stream).toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(columns.stream().map(Column::name).toList());
        for (Result result : results) {
            rows.add(columns.stream().map(c -> text(c.value().apply(result))).toList());
        }
        return rows;
    }

    private static Column sampled(String name, Function<Tally, Object> value) {
        return new Column(name, r -> r.tally().samples() == 0 ? "" : value.apply(r.tally()));
    }

    private static String text(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number)
                    ? new BigDecimal(number, DIGITS).stripTrailingZeros().toPlainString()
                    : "";
        }
        return value.toString();
    }
}
