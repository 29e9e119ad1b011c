package dev.colourful.benchmark.report;

import dev.colourful.analysis.document.Section;
import dev.colourful.benchmark.findings.RunFindings;
import java.util.List;
import java.util.stream.Stream;

/** A run's part of a report, in order. A section for which the run has no data holds only text. */
public final class RunSections {
    private final RunFindings run;

    public RunSections(RunFindings run) {
        this.run = run;
    }

    /** At most six, on the claims, backends, JVMs and solves. */
    public List<String> sentences() {
        return Stream.of(
                        SpeedSentences.backends(run.speeds()),
                        SpeedSentences.jvms(run.speeds()),
                        SolveSentences.fastest(run.solves()),
                        SolveSentences.auto(run.solves()))
                .flatMap(List::stream)
                .toList();
    }

    /** Those for which the findings may have no room. */
    public List<String> lesserSentences() {
        return SolveSentences.caller(run.solves());
    }

    /** The short table of claims and its figure. */
    public Section overview() {
        return new ExponentsView(run.claims()).summary();
    }

    public List<Section> questions() {
        SpeedSections speeds = new SpeedSections(run);
        StepSections steps = new StepSections(run);
        SolveSections solves = new SolveSections(run.solves());
        LibrarySections library = new LibrarySections(run.solves());
        return List.of(
                new ExponentsView(run.claims()).details(),
                steps.times(),
                steps.fastSteps(),
                speeds.backends(),
                speeds.jvms(),
                solves.fastest(),
                solves.growth(),
                library.auto(),
                library.caller(),
                library.building());
    }

    /** These suit anyone's results. */
    public List<Section> appendix() {
        return List.of(DistributionSection.of(run.results()), RunFacts.section(run));
    }
}
