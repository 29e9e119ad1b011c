package dev.colourful.benchmark.report;

import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.report.ForeignReport;
import dev.colourful.benchmark.findings.RunFindings;
import dev.colourful.benchmark.findings.paper.Conclusions;
import dev.colourful.benchmark.report.paper.ConclusionSections;
import dev.colourful.benchmark.report.paper.ConclusionSentences;
import dev.colourful.benchmark.report.paper.CountSection;
import dev.colourful.benchmark.report.paper.PaperTimes;
import dev.colourful.benchmark.report.paper.StudySentences;
import dev.colourful.benchmark.study.Study;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Puts a report's sections in order: the findings, one section for each question, and what was measured. */
final class Outline {
    private static final String FINDINGS = "Findings";
    private static final int MOST_FINDINGS = 8;

    private static final String TERMS =
            "A1 to A7 are the algorithms of the paper \"The Colourful Feasibility Problem\", and"
                    + " G1 to G6 are its kinds of random instance, in dimension d.";

    private Outline() {}

    static List<Section> of(List<RunFindings> runs, List<Study> studies, ForeignReport foreign, Section fits) {
        // No ratio may be taken across machines, so the conclusions rest on the one run that has the most to say.
        Conclusions conclusions = Conclusions.of(
                runs.stream()
                        .map(run -> run.solves().contests())
                        .max(Comparator.comparingInt(List::size))
                        .orElse(List.of()),
                studies);
        List<Section> sections = new ArrayList<>(findings(runs, onThePaper(studies, conclusions), foreign));
        runs.stream()
                .filter(RunFindings::isOwn)
                .forEach(run ->
                        new RunSections(run).questions().forEach(section -> sections.add(titled(section, run, runs))));
        for (int i = 0; i < studies.size(); i++) {
            Section counts = CountSection.of(studies.get(i));
            sections.add(studies.size() > 1 ? counts.from("study " + (i + 1)) : counts);
        }
        sections.addAll(ConclusionSections.of(conclusions));
        if (!studies.isEmpty()) {
            sections.add(new PaperTimes(runs).section());
        }
        sections.addAll(foreign.sections());
        runs.forEach(
                run -> new RunSections(run).appendix().forEach(section -> sections.add(titled(section, run, runs))));
        // Of other people's results the slopes are a main part, and of ours a detail.
        Section folded = new Section("Fits").folded(new Section("The slopes of every series' raw times").append(fits));
        sections.add(runs.stream().anyMatch(RunFindings::isOwn) ? folded : fits);
        sections.removeIf(Section::hasOnlyText);
        return sections;
    }

    /** Each of this project's runs has its own; what is about no one run goes with the first. */
    private static List<Section> findings(List<RunFindings> runs, List<String> onThePaper, ForeignReport foreign) {
        List<Section> sections = new ArrayList<>();
        for (RunFindings run : runs.stream().filter(RunFindings::isOwn).toList()) {
            RunSections own = new RunSections(run);
            boolean first = sections.isEmpty();
            Section section = new Section(FINDINGS)
                    .text(
                            first
                                    ? TERMS
                                            + " A step is the part of an iteration that a claim is about, timed alone."
                                            + " A verdict judges its claimed cost on one backend and JVM."
                                    : "")
                    .list(foremost(List.of(
                            own.sentences(),
                            first ? onThePaper : List.of(),
                            own.lesserSentences(),
                            first ? foreign.findings() : List.of())))
                    .append(own.overview());
            sections.add(titled(section, run, runs));
        }
        if (sections.isEmpty()) {
            sections.add(new Section(FINDINGS)
                    .text(onThePaper.isEmpty() ? "" : TERMS)
                    .list(foremost(List.of(onThePaper, foreign.findings()))));
        }
        return sections;
    }

    /** At most two sentences: on the first study's tables, and on the paper's conclusions. */
    private static List<String> onThePaper(List<Study> studies, Conclusions conclusions) {
        return Stream.concat(
                        studies.stream().limit(1).map(StudySentences::headline),
                        ConclusionSentences.overall(conclusions).stream())
                .toList();
    }

    private static List<String> foremost(List<List<String>> sentences) {
        return sentences.stream().flatMap(List::stream).limit(MOST_FINDINGS).toList();
    }

    private static Section titled(Section section, RunFindings run, List<RunFindings> runs) {
        return runs.size() > 1 && !run.source().isEmpty() ? section.from(run.source()) : section;
    }
}
