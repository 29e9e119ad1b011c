package dev.colourful.benchmark.report.paper;

import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.benchmark.findings.paper.CountGrowth;
import dev.colourful.benchmark.findings.paper.Reproduction;
import dev.colourful.benchmark.report.Names;
import dev.colourful.benchmark.study.Agreement;
import dev.colourful.benchmark.study.Study;
import java.util.List;

/** The paper's six figures of iteration counts with ours drawn over them, and the cells where the two part. */
public final class CountSection {
    private CountSection() {}

    public static Section of(Study study) {
        Section section = new Section("Are the paper's iteration counts reproduced?")
                .answer(StudySentences.headline(study))
                .table(byGenerator(study))
                .text(
                        "A legend gives the exponent of d over the dimensions that both have, with the paper's in brackets."
                                + " Bars are 95% intervals. A7 grows exponentially, except on G4, so its slope is no exponent."
                                + " A cell with over 1% of its instances unsolved is neither drawn nor fitted.");
        List<CountGrowth> columns = CountGrowth.of(study);
        for (String generator : StudyTables.generators(study)) {
            section.figure("paper-iterations-" + generator, IterationGrowth.figure(generator, columns));
        }
        section.text(StudyTables.SOURCE).text(String.join(" ", StudySentences.details(study)));
        StudyTables.noteworthy(study).forEach(section::folded);
        return section;
    }

    private static TextTable byGenerator(Study study) {
        TextTable table = new TextTable("generator", "cells compared", "agree", "within 5%", "differ");
        for (String generator : StudyTables.generators(study)) {
            Reproduction own = Reproduction.of(study).on(generator);
            if (own.compared() > 0) {
                table.row(
                        Names.generator(generator),
                        String.valueOf(own.compared()),
                        String.valueOf(own.count(Agreement.AGREES)),
                        String.valueOf(own.count(Agreement.CLOSE)),
                        String.valueOf(own.count(Agreement.DIFFERS)));
            }
        }
        return table;
    }
}
