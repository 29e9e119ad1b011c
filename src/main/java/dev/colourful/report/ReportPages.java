package dev.colourful.report;

import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.report.DistributionView;
import dev.colourful.analysis.report.ForeignReport;
import dev.colourful.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The sections of a report in their order: one page on what was measured, and one on the paper's tables and statements. */
final class ReportPages {
    static final String PAPER_TITLE = "The paper's tables and statements, reproduced";

    private static final String TERMS =
            "A1 to A7 are the algorithms of the paper \"The Colourful Feasibility Problem\", and"
                    + " G1 to G6 are its generators of random instances in d dimensions. A step is one iteration, apart from the"
                    + " cheap ones that start a solve. To measure on another machine, run java -jar benchmarks.jar.";

    /** More names than this would not fit a title. */
    private static final int MOST_NAMED = 3;

    private ReportPages() {}

    /** The questions that a run's last screen and its report answer, as far as the run can. */
    static List<Section> questions(RunFindings run) {
        PairView pair = new PairView(run);
        BackendsView backends = new BackendsView(run);
        SolvesView solves = new SolvesView(run);
        return withContent(Stream.of(
                pair.summary(),
                new ExponentsView(run, pair.others()).summary(),
                new InstancesView(run.instances()).summary(),
                solves.summary(),
                backends.summary(),
                backends.jvms(),
                solves.library()));
    }

    static List<Section> measurements(List<RunFindings> runs, ForeignReport foreign) {
        List<Section> questions = new ArrayList<>();
        List<Section> details = new ArrayList<>();
        for (RunFindings run : runs) {
            UnaryOperator<Section> titled =
                    section -> runs.size() > 1 && !run.source().isEmpty() ? section.from(run.source()) : section;
            questions(run).stream().map(titled).forEach(questions::add);
            Stream.of(DistributionView.of(run.results()), RunFacts.section(run))
                    .map(titled)
                    .forEach(details::add);
        }
        List<Section> all = new ArrayList<>(List.of(new Section("").text(questions.isEmpty() ? "" : TERMS)));
        runs.forEach(run -> all.get(0).text(RunFacts.settings(run)));
        foreign.findings().forEach(all.get(0)::answer);
        all.addAll(withContent(Stream.of(questions, foreign.sections(), details).flatMap(List::stream)));
        return all;
    }

    /** The first study stands beside the paper's figures. The others vary its set-up, and get only their tables. */
    static List<Section> paper(List<RunFindings> runs, List<Study> studies) {
        PaperView paper = new PaperView(runs, studies);
        List<Section> sections = new ArrayList<>(List.of(paper.statements()));
        for (int i = 0; i < studies.size(); i++) {
            CountsView counts = new CountsView(studies.get(i));
            if (i == 0) {
                sections.add(0, counts.withFigures());
                sections.addAll(List.of(new TubesView(studies.get(i)).section(), paper.iterationTimes()));
            } else {
                sections.addAll(List.of(
                        counts.summary().from("study " + (i + 1)),
                        new TubesView(studies.get(i)).section().from("study " + (i + 1))));
            }
        }
        return withContent(sections.stream());
    }

    private static List<Section> withContent(Stream<Section> sections) {
        return sections.filter(section -> !section.hasOnlyText()).toList();
    }

    /** What was measured, and where. */
    static String title(List<RunFindings> runs) {
        List<String> machines = runs.stream()
                .flatMap(run -> Stream.ofNullable(run.run()))
                .map(run -> run.machine().cpu())
                .distinct()
                .toList();
        if (!machines.isEmpty()) {
            return "Colourful feasibility on "
                    + (machines.size() == 1 ? machines.get(0) : machines.size() + " processors");
        }
        List<String> classes = runs.stream()
                .flatMap(run -> run.results().subjects())
                .map(key -> key.shortName().replaceFirst("\\.[^.]*$", ""))
                .distinct()
                .toList();
        return "JMH results of "
                + (classes.size() > MOST_NAMED ? classes.size() + " benchmark classes" : Formats.listed(classes));
    }
}
