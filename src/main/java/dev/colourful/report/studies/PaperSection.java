package dev.colourful.report.studies;

import dev.colourful.analysis.Results;
import dev.colourful.document.Section;
import dev.colourful.study.Study;

/** The paper's seven figures with ours drawn over them, and the cells where the two part. */
public final class PaperSection {
    private PaperSection() {}

    /** {@code timings} may be empty, and the last figure then has only the paper's times. */
    public static Section of(Study study, Results timings) {
        Section section = new Section("The paper, reproduced").text(StudyTables.SOURCE);
        section.text(String.join(" ", StudyFindings.of(study)));

        IterationGrowth growth = new IterationGrowth(study);
        section.heading("Iterations")
                .text(
                        "A legend gives the slope of ln(mean) on ln(d) over the dimensions that both have, the paper's in"
                                + " brackets. Bars are two standard errors. A7 grows exponentially, except on G4, so its slope"
                                + " is no exponent. A cell with over 1% of its instances unsolved is neither drawn nor fitted.");
        for (String generator : StudyTables.generators(study)) {
            section.figure("paper-iterations-" + generator, growth.figure(generator));
        }

        PaperTimes times = new PaperTimes(timings);
        section.heading("Time per iteration")
                .text(times.caption() + " The legend gives the slope between the last two dimensions, the paper's in"
                        + " brackets.")
                .figure("paper-time-per-iteration", times.figure())
                .table(times.table());

        StudyTables.findings(study)
                .forEach((title, table) -> section.heading(title).table(table));
        return section;
    }
}
