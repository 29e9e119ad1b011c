package dev.colourful.report.runs;

import dev.colourful.analysis.Verdict;
import dev.colourful.document.Formats;
import dev.colourful.document.TextTable;
import dev.colourful.findings.ClaimFinding;
import dev.colourful.findings.ClaimFindings;
import dev.colourful.findings.StepSeries;
import dev.colourful.linalg.Backends;
import dev.colourful.solver.Claim;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The verdicts as tables: a short one with a row for each claim, and a full one with a row for each series. */
public final class ClaimsTable {
    private static final String OPEN = "?";

    private final ClaimFindings findings;
    private final List<String> backends;

    public ClaimsTable(ClaimFindings findings) {
        this.findings = findings;
        backends = findings.all().stream()
                .map(one -> one.step().backend())
                .distinct()
                .sorted(Comparator.comparing(Backends.ids()::indexOf))
                .toList();
    }

    /** {@code named} adds each algorithm's name in words, for which a terminal may have no room. */
    public TextTable brief(boolean named) {
        List<String> header = new ArrayList<>(List.of("algorithm", "name", "claim", "by", "cost of\na step", "at d"));
        header.addAll(backends);
        header.add("verdict");
        TextTable table = new TextTable(header);
        for (List<ClaimFinding> group : findings.byClaim()) {
            ClaimFinding first = group.get(0);
            StepSeries step = first.step();
            List<String> row = new ArrayList<>(List.of(
                    RunSentences.name(first, findings),
                    named ? step.algorithm().title() : "",
                    claim(first.claim()),
                    author(first.claim()),
                    cost(step),
                    Formats.exact(step.cells().lastKey())));
            backends.forEach(backend -> row.add(exponent(group, backend)));
            row.add(verdict(group));
            table.row(row);
        }
        return table.withoutBlankColumns();
    }

    /** How to read the short table. */
    public String key() {
        boolean raw = findings.all().stream().allMatch(one -> one.basis() == ClaimFinding.Basis.RAW);
        boolean severalJvms =
                findings.all().stream().anyMatch(one -> !one.step().jvm().isEmpty());
        boolean anyOpen = !findings.with(Verdict.Word.INCONCLUSIVE).isEmpty();
        return "Under each backend is the exponent of d in a step's cost, "
                + (raw ? "as the slope of its raw times" : "timed beside a call of known cost")
                + (severalJvms ? ", on the JVM where it is farthest from the claim" : "")
                + (anyOpen ? "; " + OPEN + " marks an inconclusive verdict" : "")
                + ". A claim is consistent if the exponent's whole interval is within " + Verdict.MARGIN + " of it.";
    }

    /** Each algorithm's name in words, for a table that leaves them out. */
    public String names() {
        return findings.all().stream()
                .map(one -> one.step().algorithm())
                .distinct()
                .map(algorithm -> algorithm.id() + ": " + algorithm.title())
                .collect(Collectors.joining("; ", "", "."));
    }

    public TextTable full() {
        TextTable table = new TextTable(
                "algorithm",
                "generator",
                "backend",
                "JVM",
                "claim",
                "paired exponent",
                "raw timed slope",
                "counted slope",
                "tail of d",
                "forks",
                "cost of a step",
                "time of a step",
                "verdict",
                "reason");
        for (ClaimFinding one : findings.all()) {
            StepSeries step = one.step();
            table.row(
                    step.algorithm().id(),
                    step.generator(),
                    step.backend(),
                    step.jvm(),
                    claim(one.claim()),
                    step.paired() ? Formats.slope(one.exponent()) : "",
                    Formats.slope(step.times().tail()),
                    Formats.decimal(step.countedSlope(), 2),
                    Formats.exact(step.times().tailFrom()) + ".."
                            + Formats.exact(step.cells().lastKey()),
                    String.valueOf(Math.max(1, step.largest().forks().size())),
                    step.paired() ? cost(step) : "",
                    Formats.time(step.largest().seconds()),
                    one.verdict().word().toString(),
                    one.verdict().reason());
        }
        return table.withoutBlankColumns();
    }

    static String claim(Claim claim) {
        return (claim.atLeast() ? ">=" : "") + Formats.exact(claim.exponent());
    }

    private static String author(Claim claim) {
        return switch (claim.author()) {
            case PAPER -> "the paper";
            case BARANY_AND_ONN -> "Bárány-Onn";
            case PROJECT -> "us";
            case USER -> "you";
        };
    }

    /** At the largest dimension: in yardsticks, or as a time where there was no yardstick. */
    private static String cost(StepSeries step) {
        return step.cost(step.largest())
                .map(cost -> Formats.decimal(cost.value(), cost.value() < 9.95 ? 1 : 0) + " "
                        + step.algorithm().yardstick().word())
                .orElseGet(() -> Formats.time(step.largest().seconds()));
    }

    private static String exponent(List<ClaimFinding> group, String backend) {
        List<ClaimFinding> own = group.stream()
                .filter(one -> one.step().backend().equals(backend))
                .toList();
        String mark = own.stream().allMatch(one -> one.verdict().isDecided()) ? "" : OPEN;
        return own.stream()
                .max(Comparator.comparingDouble(ClaimFinding::miss))
                .map(one -> mark + Formats.decimal(one.exponent().value(), 2))
                .orElse("");
    }

    private static String verdict(List<ClaimFinding> group) {
        Set<Verdict.Word> decided = ClaimFindings.decided(group);
        return decided.size() > 1
                ? "mixed"
                : decided.stream().findFirst().orElse(Verdict.Word.INCONCLUSIVE).toString();
    }
}
