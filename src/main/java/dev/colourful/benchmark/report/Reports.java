package dev.colourful.benchmark.report;

import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Fits;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.document.Page;
import dev.colourful.analysis.document.ReportFolder;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.report.FitReport;
import dev.colourful.analysis.report.ForeignReport;
import dev.colourful.benchmark.findings.OwnSeries;
import dev.colourful.benchmark.findings.RunFindings;
import dev.colourful.benchmark.store.RunRecord;
import dev.colourful.benchmark.study.Study;
import dev.colourful.benchmark.study.StudyFolder;
import dev.colourful.support.SafeCsv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what a report is about, and writes its files. */
public final class Reports {
    private static final String PAGE = "report.html";

    /** The page that was written, and what the reader should be told about it. */
    public record Written(Path page, List<String> notes) {}

    private Reports() {}

    /** A folder holds its own report, and a file's goes beside it. */
    public static Path folderFor(Path input) {
        return Files.isDirectory(input)
                ? input
                : input.resolveSibling(String.valueOf(input.getFileName()).replaceFirst("\\.[^.]*$", "") + "-report");
    }

    static String fitsCsv(Fits fits) {
        return SafeCsv.text(new FitReport(fits.all(), Claims::verdict).csvRows());
    }

    /** Each input is a folder from {@code run} or {@code reproduce}, or any JMH results. */
    public static Written write(List<Path> inputs, @Nullable String param, Path out) throws IOException {
        List<Path> timed = inputs.stream()
                .filter(input -> !StudyFolder.holdsStudy(input) || RunRecord.holdsRun(input))
                .toList();
        Results results = timed.isEmpty() ? new Results("", List.of(), Map.of(), List.of()) : Results.read(timed);
        Fits fits = param == null ? Fits.of(results, null) : Fits.required(results, param);
        List<String> notes = new ArrayList<>(results.notes());
        fits.doubts().forEach(doubt -> notes.add(doubt + "; fitted over each, --param chooses one"));

        List<RunFindings> runs = RunFindings.bySource(results);
        List<Study> studies = new ArrayList<>();
        for (Path input : inputs) {
            if (StudyFolder.holdsStudy(input)) {
                studies.add(StudyFolder.read(input));
            }
        }
        Section fitted = new FitReport(fits.all(), Claims::verdict).section();
        fits.notes().forEach(fitted::text);
        List<Section> sections = Outline.of(runs, studies, foreign(results, fits), fitted);

        Page page = new Page(sections);
        Map<String, String> files = new LinkedHashMap<>(page.figures);
        if (!timed.isEmpty()) {
            files.put("fits.csv", fitsCsv(fits));
            files.put("fits.md", new Page(List.of(fitted)).markdown());
        }
        if (runs.stream()
                .anyMatch(run -> run.run() != null || !run.claims().all().isEmpty())) {
            files.put(ClaimsJson.FILE, ClaimsJson.text(runs));
        }
        files.put("report.md", page.markdown());
        files.put(PAGE, page.html());
        ReportFolder.write(out, files, List.of(FitReport.CSV_START, ClaimsJson.START));
        if (!page.noFigures.isEmpty()) {
            notes.add(page.noFigures);
        }
        return new Written(out.resolve(PAGE), notes);
    }

    /** Other people's benchmarks, and this project's own where they are fitted over something other than d. */
    private static ForeignReport foreign(Results results, Fits fits) {
        List<Fit> undrawn = fits.all().stream()
                .filter(fit -> !OwnSeries.owns(fit.series().subject())
                        || !fit.series().sizeParam().equals(OwnSeries.DIMENSION))
                .toList();
        return ForeignReport.of(results.where(subject -> !OwnSeries.owns(subject)), undrawn);
    }
}
