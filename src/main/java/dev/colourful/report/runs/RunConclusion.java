package dev.colourful.report.runs;

import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.Subject;
import dev.colourful.document.Formats;
import dev.colourful.document.TextTable;
import dev.colourful.findings.ClaimFindings;
import dev.colourful.findings.JvmNames;
import dev.colourful.findings.SpeedFindings;
import dev.colourful.linalg.Backends;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.Workload;
import dev.colourful.solver.Algorithm;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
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
        Results results = Results.read(List.of(runFolder));
        RunRecord run = RunRecord.read(runFolder);
        ClaimFindings claims = ClaimFindings.of(results, run);
        SpeedFindings speeds = SpeedFindings.of(results, run);
        List<String> parts = new ArrayList<>();
        TextTable solves = solves(results, new JvmNames(results, run));
        if (!solves.isEmpty()) {
            parts.add("Time to solution\n" + solves.text());
        }
        List<String> sentences = Stream.of(
                        RunSentences.claims(claims),
                        RunSentences.newtonSystems(claims),
                        RunSentences.backends(speeds),
                        RunSentences.jvms(speeds))
                .flatMap(List::stream)
                .map(sentence -> "- " + sentence)
                .toList();
        if (!sentences.isEmpty()) {
            parts.add("Findings\n" + Formats.paragraphs(sentences, WIDTH));
        }
        if (!claims.all().isEmpty()) {
            parts.add(table(new ClaimsTable(claims)));
        }
        // Without accents, which a console's code page may lack.
        return Normalizer.normalize(String.join("\n", parts), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "");
    }

    private static String table(ClaimsTable table) {
        String named = table.brief(true).text(WIDTH);
        return named.lines().allMatch(line -> line.length() <= WIDTH)
                ? Formats.paragraphs(List.of(table.key()), WIDTH) + "\n" + named
                : Formats.paragraphs(List.of(table.key(), table.names()), WIDTH) + "\n"
                        + table.brief(false).text(WIDTH);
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
                    .min(Comparator.comparing((Subject subject) -> subject.param("generator"))
                            .thenComparing(subject -> -Integer.parseInt(subject.param("dimension"))))
                    .ifPresent(shown -> table.row(row(shown, own)));
        }
        return table.withoutBlankColumns();
    }

    private static List<String> row(Subject shown, List<Measurement> cells) {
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
