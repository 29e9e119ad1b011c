package dev.colourful.report;

import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.report.DistributionView;
import dev.colourful.analysis.report.ForeignReport;
import dev.colourful.study.Study;
import dev.colourful.study.StudyPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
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
        return Stream.concat(mainQuestions(run).stream(), furtherQuestions(run).stream())
                .toList();
    }

    private static List<Section> mainQuestions(RunFindings run) {
        return answered(
                new ExponentsView(run).summary(),
                new InstancesView(run.instances()).summary(),
                new BackendsView(run).summary(),
                new SolvesView(run).summary());
    }

    private static List<Section> furtherQuestions(RunFindings run) {
        BackendsView backends = new BackendsView(run);
        return answered(backends.threads(), backends.jvms(), new SolvesView(run).library());
    }

    private static List<Section> answered(Section... sections) {
        return Stream.of(sections).filter(section -> !section.hasOnlyText()).toList();
    }

    /** It opens on the main answers and the first one's figures. {@code paperPage} is empty if there is none to link to. */
    static List<Section> measurements(List<RunFindings> runs, ForeignReport foreign, String paperPage) {
        List<Section> main = new ArrayList<>();
        List<Section> further = new ArrayList<>();
        List<Section> details = new ArrayList<>();
        for (RunFindings run : runs) {
            UnaryOperator<Section> titled =
                    section -> runs.size() > 1 && !run.source().isEmpty() ? section.from(run.source()) : section;
            mainQuestions(run).stream().map(titled).forEach(main::add);
            furtherQuestions(run).stream().map(titled).forEach(further::add);
            Stream.of(
                            new SolvesView(run).details(),
                            new ExponentDetails(run).section(),
                            new BackendsView(run).details(),
                            DistributionView.of(run.results()),
                            RunFacts.section(run))
                    .map(titled)
                    .forEach(details::add);
        }
        Section front = Section.front(main.isEmpty() ? further : main)
                .list(foreign.findings())
                .text(main.isEmpty() && further.isEmpty() ? "" : TERMS)
                .link(PAPER_TITLE, paperPage);
        return withContent(List.of(front), main, further, foreign.sections(), details);
    }

    static List<Section> paper(List<RunFindings> runs, List<Study> studies) {
        List<Section> answers = new ArrayList<>();
        List<Section> details = new ArrayList<>();
        for (int i = 0; i < studies.size(); i++) {
            CountsView counts = new CountsView(studies.get(i));
            StudyPlan plan = studies.get(i).plan();
            String name = plan.sweepStart()
                    ? "started after a sweep"
                    : plan.jitter() != null ? "with another jitter" : "study " + (i + 1);
            (i == 0 ? answers : details)
                    .add(i == 0 ? counts.summary() : counts.summary().from(name));
            details.add(0, i == 0 ? counts.tubes() : counts.tubes().from(name));
        }
        PaperView paper = new PaperView(runs, studies);
        answers.add(paper.statements());
        if (!studies.isEmpty()) {
            details.add(0, paper.iterationTimes());
        }
        return withContent(answers, details);
    }

    @SafeVarargs
    private static List<Section> withContent(List<Section>... groups) {
        List<Section> all = new ArrayList<>();
        for (List<Section> group : groups) {
            group.stream().filter(section -> !section.hasOnlyText()).forEach(all::add);
        }
        return all;
    }

    /** What was measured, and where. */
    static String title(List<RunFindings> runs) {
        List<String> topics = Stream.of(
                        topic(
                                runs,
                                run -> !run.claims().rows().isEmpty()
                                        || !run.claims().times().isEmpty(),
                                "the cost of a step"),
                        topic(
                                runs,
                                run -> !run.speeds().rankings().isEmpty()
                                        || !run.speeds().threadRatios().isEmpty(),
                                "backends"),
                        topic(runs, run -> !run.speeds().jvmRatios().isEmpty(), "JVMs"),
                        topic(
                                runs,
                                run -> !run.solves().rankings().isEmpty()
                                        || !run.solves().callerSpeeds().isEmpty(),
                                "whole solves"),
                        topic(runs, run -> !run.instances().attempts().isEmpty(), "solves of your instances"))
                .flatMap(Optional::stream)
                .toList();
        List<String> machines = runs.stream()
                .flatMap(run -> Stream.ofNullable(run.run()))
                .map(run -> run.machine().cpu())
                .distinct()
                .toList();
        String where = machines.isEmpty()
                ? ""
                : ", on " + (machines.size() == 1 ? machines.get(0) : machines.size() + " processors");
        if (!topics.isEmpty()) {
            return "Colourful feasibility: " + Formats.listed(topics) + where;
        }
        List<String> classes = runs.stream()
                .flatMap(run -> run.results().subjects())
                .map(key -> key.shortName().replaceFirst("\\.[^.]*$", ""))
                .distinct()
                .toList();
        return (classes.isEmpty()
                        ? "A run with no results"
                        : "JMH results of "
                                + (classes.size() > MOST_NAMED
                                        ? classes.size() + " benchmark classes"
                                        : Formats.listed(classes)))
                + where;
    }

    private static Optional<String> topic(List<RunFindings> runs, Predicate<RunFindings> measured, String name) {
        return Optional.of(name).filter(topic -> runs.stream().anyMatch(measured));
    }
}
