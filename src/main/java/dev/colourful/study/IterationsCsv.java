package dev.colourful.study;

import dev.colourful.support.AtomicFile;
import dev.colourful.support.SafeCsv;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The columns of iterations.csv and tubes.csv. A figure that does not exist is left blank. */
final class IterationsCsv {
    private static final MathContext DIGITS = new MathContext(9);

    private IterationsCsv() {}

    static void write(Path file, Study study, List<Result> results) throws IOException {
        List<List<String>> rows = new ArrayList<>();
        for (Result result : results) {
            Map<String, Object> row = row(study, result);
            if (rows.isEmpty()) {
                rows.add(List.copyOf(row.keySet()));
            }
            rows.add(row.values().stream().map(IterationsCsv::text).toList());
        }
        AtomicFile.writeText(file, SafeCsv.text(rows));
    }

    private static Map<String, Object> row(Study study, Result result) {
        StudyCell cell = result.cell();
        Tally tally = result.tally();
        Map<String, Object> row = new LinkedHashMap<>();
        row.put("generator", cell.generator());
        row.put("algorithm", cell.algorithm());
        row.put("d", cell.dimension());
        row.put("samples", tally.samples());
        row.put("mean", tally.mean());
        row.put("stderr", tally.standardError());
        row.put("max", tally.samples() == 0 ? "" : tally.max());
        row.put("median", tally.samples() == 0 ? "" : tally.percentile(50));
        row.put("p99", tally.samples() == 0 ? "" : tally.percentile(99));
        row.put("steps", tally.meanSteps());
        row.put("cycles", tally.cycles());
        row.put("limits", tally.limits());
        row.put("failures", tally.failures());
        row.put("worst_seed", tally.worstSeed());
        if (cell.angle() == null) {
            Paper.Count paper = result.paper().orElse(null);
            row.put("paper_status", paper == null ? "" : paper.status());
            row.put("paper_mean", result.paperMean());
            row.put("paper_max", paper != null && paper.measured() ? paper.max() : "");
            row.put("ratio", result.ratio());
            row.put("tolerance", result.tolerance());
            row.put("verdict", result.verdict());
        } else {
            row.put("angle", String.valueOf(cell.angle()));
        }
        row.put("planned", cell.samples());
        row.put("variant", cell.variant());
        row.put("backend", cell.backend());
        if (cell.angle() != null) {
            row.put("rho", study.rho(cell));
        }
        return row;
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
