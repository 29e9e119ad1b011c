package dev.colourful.report;

import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Fits;
import dev.colourful.analysis.Results;
import dev.colourful.document.Page;
import dev.colourful.document.ReportFolder;
import dev.colourful.document.Section;
import dev.colourful.findings.ClaimFindings;
import dev.colourful.findings.RunFindings;
import dev.colourful.findings.SpeedFindings;
import dev.colourful.findings.paper.Conclusions;
import dev.colourful.report.foreign.FitReport;
import dev.colourful.report.foreign.ForeignReport;
import dev.colourful.report.runs.ClaimSections;
import dev.colourful.report.runs.Claims;
import dev.colourful.report.runs.ClaimsJson;
import dev.colourful.report.runs.DistributionSection;
import dev.colourful.report.runs.OwnRun;
import dev.colourful.report.runs.RatioSections;
import dev.colourful.report.runs.RunFacts;
import dev.colourful.report.runs.SolveSections;
import dev.colourful.report.runs.StepSections;
import dev.colourful.report.studies.ConclusionSections;
import dev.colourful.report.studies.CountSection;
import dev.colourful.report.studies.PaperTimes;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.Workload;
import dev.colourful.study.Study;
import dev.colourful.study.StudyFolder;
import dev.colourful.support.SafeCsv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Puts the sections of a report in order, and writes its files. */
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

        Map<String, ClaimFindings> claims = new TreeMap<>();
        List<Section> sections = sectionsOfRuns(results, claims);
        List<RunFindings> runs = RunFindings.bySource(results);
        List<Study> studies = new ArrayList<>();
        for (Path input : inputs) {
            if (StudyFolder.holdsStudy(input)) {
                studies.add(StudyFolder.read(input));
            }
        }
        studies.forEach(study -> sections.add(CountSection.of(study)));
        sections.addAll(ConclusionSections.of(Conclusions.of(
                runs.stream().flatMap(run -> run.solves().contests().stream()).toList(), studies)));
        if (!studies.isEmpty()) {
            sections.add(new PaperTimes(runs).section());
        }
        Section fitted = new FitReport(fits.all(), Claims::verdict).section();
        fits.notes().forEach(fitted::text);
        boolean anyOwn = !results.where(OwnRun::owns).measurements().isEmpty();
        List<Fit> undrawn = fits.all().stream()
                .filter(fit -> !OwnRun.owns(fit.series().subject())
                        || !fit.series().sizeParam().equals(OwnRun.DIMENSION))
                .toList();
        ForeignReport foreign = ForeignReport.of(results.where(subject -> !OwnRun.owns(subject)), undrawn);
        List<Section> general = new ArrayList<>(List.of(new Section("Findings").list(foreign.findings())));
        general.addAll(foreign.sections());
        general.add(fitted);
        // The claims come first where there are any.
        sections.addAll(anyOwn ? sections.size() : 0, general);
        sections.removeIf(Section::hasOnlyText);

        Page page = new Page(sections);
        Map<String, String> files = new LinkedHashMap<>(page.figures);
        if (!timed.isEmpty()) {
            files.put("fits.csv", fitsCsv(fits));
            files.put("fits.md", new Page(List.of(fitted)).markdown());
        }
        if (!results.runs().isEmpty()
                || claims.values().stream().anyMatch(judged -> !judged.all().isEmpty())) {
            files.put(ClaimsJson.FILE, ClaimsJson.text(claims));
        }
        files.put("report.md", page.markdown());
        files.put(PAGE, page.html());
        ReportFolder.write(out, files, List.of(FitReport.CSV_START, ClaimsJson.START));
        if (!page.noFigures.isEmpty()) {
            notes.add(page.noFigures);
        }
        return new Written(out.resolve(PAGE), notes);
    }

    /** Each source by itself, since no ratio may be taken across machines. */
    private static List<Section> sectionsOfRuns(Results all, Map<String, ClaimFindings> claimsBySource)
            throws IOException {
        Set<String> sources = new TreeSet<>(all.runs().keySet());
        all.measurements().forEach(cell -> sources.add(cell.subject().source()));
        List<Section> sections = new ArrayList<>();
        for (String source : sources) {
            Results results = all.where(subject -> subject.source().equals(source));
            Path folder = all.runs().get(source);
            RunFacts facts = folder == null ? RunFacts.of(results) : RunFacts.read(folder);
            OwnRun run = new OwnRun(results, facts.gaps());
            RunRecord record = folder == null ? null : RunRecord.read(folder);
            ClaimFindings judged = ClaimFindings.of(results, record);
            claimsBySource.put(source, judged);
            ClaimSections claims = new ClaimSections(judged, SpeedFindings.of(results, record));
            Results unpaired = results.where(subject -> !subject.benchmark().equals(Workload.RATIO.jmhName()));
            StepSections steps = new StepSections(run);
            SolveSections solves = new SolveSections(run);
            for (Section section : List.of(
                    claims.claims(),
                    claims.costs(),
                    claims.backends(),
                    claims.jvms(),
                    steps.slopes(),
                    steps.times(),
                    steps.efficiency(),
                    steps.candidates(),
                    steps.fastSteps(),
                    steps.papersMeasure(),
                    solves.times(),
                    solves.auto(),
                    solves.costs(),
                    RatioSections.backends(unpaired),
                    RatioSections.jvms(unpaired),
                    DistributionSection.of(results),
                    facts.gapSection(),
                    facts.machineSection())) {
                sections.add(sources.size() > 1 && !source.isEmpty() ? section.from(source) : section);
            }
        }
        return sections;
    }
}
