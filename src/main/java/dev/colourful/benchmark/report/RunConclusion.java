package dev.colourful.benchmark.report;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.benchmark.findings.RunFindings;
import dev.colourful.benchmark.store.JvmNames;
import dev.colourful.benchmark.store.Workload;
import dev.colourful.linalg.Backends;
import dev.colourful.solver.Algorithm;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What a run ends with on a terminal: the times to solution, the findings, and the short table of claims. */
public final class RunConclusion {
    private static final int WIDTH = 100;

    private RunConclusion() {}

    /** Empty if the run has no steps or solves. */
    public static String text(Path runFolder) throws IOException {
        RunFindings run = RunFindings.read(runFolder);
        List<String> parts = new ArrayList<>();
        TextTable solves = solves(run.results(), new JvmNames(run.results(), run.run()));
        if (!solves.isEmpty()) {
            parts.add("Time to solution\n" + solves.text(WIDTH));
        }
        RunSections sections = new RunSections(run);
        List<String> sentences = Stream.concat(sections.sentences().stream(), sections.lesserSentences().stream())
                .map(sentence -> "- " + sentence)
                .toList();
        if (!sentences.isEmpty()) {
            parts.add("Findings\n" + paragraphs(sentences.stream()));
        }
        if (!run.claims().all().isEmpty()) {
            parts.add(sections.overview().text(WIDTH));
        }
        return Names.inAscii(String.join("\n", parts));
    }

    private static String paragraphs(Stream<String> texts) {
        return Formats.paragraphs(
                texts.filter(text -> !text.isEmpty()).map(Names::inAscii).toList(), WIDTH);
    }

    /** Each algorithm at its largest dimension, on the first JVM; of many generators, the first. The report has the rest. */
    private static TextTable solves(Results results, JvmNames jvms) {
        List<Measurement> cells = results.where(subject -> subject.benchmark().equals(Workload.SOLVE.jmhName())
                        && jvms.of(subject).equals(jvms.all().get(0)))
                .measurements();
        List<String> header = new ArrayList<>(List.of("algorithm", "generator", "d"));
        header.addAll(Backends.ids());
        TextTable table = new TextTable(header);
        for (Algorithm algorithm : Algorithm.values()) {
            List<Measurement> own = cells.stream()
                    .filter(cell -> cell.subject().param("algorithm").equals(algorithm.id()))
                    .toList();
            own.stream()
                    .map(Measurement::subject)
                    .min(Comparator.comparing((BenchmarkKey subject) -> subject.param("generator"))
                            .thenComparing(subject -> -Integer.parseInt(subject.param("dimension"))))
                    .ifPresent(shown -> table.row(row(shown, own)));
        }
        return table.withoutBlankColumns();
    }

    private static List<String> row(BenchmarkKey shown, List<Measurement> cells) {
        List<String> row =
                new ArrayList<>(List.of(shown.param("algorithm"), shown.param("generator"), shown.param("dimension")));
        for (String backend : Backends.ids()) {
            row.add(cells.stream()
                    .filter(cell -> cell.subject().param("backend").equals(backend)
                            && cell.subject().differsOnlyIn("backend", shown))
                    .map(cell -> Formats.time(cell.seconds()))
                    .findFirst()
                    .orElse(""));
        }
        return row;
    }
}
