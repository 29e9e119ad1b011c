package dev.colourful.report;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Fits;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.document.Page;
import dev.colourful.analysis.document.ReportFolder;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.report.FitReport;
import dev.colourful.analysis.report.ForeignReport;
import dev.colourful.analysis.statistics.Verdict;
import dev.colourful.run.claims.Exponent;
import dev.colourful.run.store.OwnResults;
import dev.colourful.run.store.RunRecord;
import dev.colourful.study.Study;
import dev.colourful.study.StudyFolder;
import dev.colourful.support.SafeCsv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

    /** Each input is a folder from {@code run} or {@code reproduce}, or any JMH results. */
    public static Written write(List<Path> inputs, @Nullable String param, Path out) throws IOException {
        return write(inputs, param, null, out);
    }

    /** With a secondary result in place of the time, unless {@code metric} is null. The findings of a run ignore it. */
    public static Written write(List<Path> inputs, @Nullable String param, @Nullable String metric, Path out)
            throws IOException {
        List<Path> timed = inputs.stream()
                .filter(input -> !StudyFolder.holdsStudy(input) || RunRecord.holdsRun(input))
                .toList();
        Results results = timed.isEmpty() ? new Results("", List.of(), Map.of(), List.of()) : OwnResults.read(timed);
        Results measured = OwnResults.measuring(results, metric);
        Fits fits = param == null ? Fits.of(measured, null) : Fits.required(measured, param);
        List<RunFindings> runs = RunFindings.bySource(results);
        List<Study> studies = new ArrayList<>();
        for (Path input : inputs) {
            if (StudyFolder.holdsStudy(input)) {
                studies.add(StudyFolder.read(input));
            }
        }

        ForeignReport foreign = metric != null
                ? ForeignReport.of(measured, fits.all(), param)
                : ForeignReport.of(measured.where(key -> !RunFindings.covers(key)), notCovered(fits), param);
        List<Section> onThePaper = ReportPages.paper(runs, studies);

        Page page = timed.isEmpty()
                ? new Page(ReportPages.PAPER_TITLE, onThePaper, Map.of())
                : new Page(ReportPages.title(runs), ReportPages.measurements(runs, foreign), Map.of());
        Map<String, String> files = new LinkedHashMap<>(page.files);
        if (!timed.isEmpty() && !onThePaper.isEmpty()) {
            Page paper = new Page(ReportPages.PAPER_TITLE, onThePaper, page.files);
            files.put(ReportFolder.SECOND_PAGE + ".md", paper.markdown());
            files.put(ReportFolder.SECOND_PAGE + ".html", paper.html());
            files.putAll(paper.files);
            page.linkTo(ReportPages.PAPER_TITLE, ReportFolder.SECOND_PAGE);
        }
        if (!timed.isEmpty()) {
            FitReport all = fitReport(fits, runs);
            Section fitted = all.section();
            // What the choice of a quantity added to the notes on reading.
            measured.notes().stream().skip(results.notes().size()).forEach(note -> fitted.text(note + "."));
            fits.notes().forEach(fitted::text);
            files.put("fits.csv", SafeCsv.text(all.csvRows()));
            files.put("fits.md", new Page("", List.of(fitted), Map.of()).markdown());
        }
        if (runs.stream()
                .anyMatch(run -> run.run() != null || !run.claims().rows().isEmpty())) {
            files.put(ClaimsJson.FILE, ClaimsJson.text(runs));
        }
        if (runs.stream().anyMatch(run -> !run.instances().attempts().isEmpty())) {
            files.put(InstancesView.FILE, InstancesView.csv(runs));
        }
        files.put("report.md", page.markdown());
        files.put(PAGE, page.html());
        ReportFolder.write(out, files, List.of(FitReport.CSV_START, ClaimsJson.START, InstancesView.CSV_START));

        // A run's own findings say what was counted, and its fits say what was timed.
        boolean ownRuns = metric == null && runs.stream().allMatch(run -> run.run() != null);
        List<String> notes = new ArrayList<>((ownRuns ? results : measured).notes());
        fits.doubts().forEach(doubt -> notes.add(doubt + "; fitted over each, --param chooses one"));
        if (!page.noFigures.isEmpty()) {
            notes.add(page.noFigures);
        }
        return new Written(out.resolve(PAGE), notes);
    }

    /** Other people's series, and this project's own where no finding draws on them as they were fitted. */
    private static List<Fit> notCovered(Fits fits) {
        return fits.all().stream()
                .filter(fit -> !RunFindings.covers(fit.series().key())
                        || !fit.series().sizeParam().equals("dimension"))
                .toList();
    }

    /** A series has a verdict only if a claim was judged on its raw slope, so that no file contradicts claims.json. */
    static FitReport fitReport(Fits fits, List<RunFindings> runs) {
        Map<BenchmarkKey, Verdict> verdicts = new HashMap<>();
        runs.stream()
                .flatMap(run -> run.claims().all().stream())
                .filter(one -> one.exponent().basis() == Exponent.Basis.RAW)
                .forEach(one -> verdicts.put(one.series().key(), one.verdict()));
        return new FitReport(
                fits.all(),
                growth -> Optional.ofNullable(verdicts.get(growth.fit().series().key())));
    }
}
