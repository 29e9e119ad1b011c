package dev.colourful.benchmark.report;

import dev.colourful.analysis.Verdict;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.document.TextTable.Mark;
import dev.colourful.benchmark.findings.ClaimFinding;
import dev.colourful.benchmark.findings.ClaimFindings;
import dev.colourful.benchmark.findings.StepSeries;
import dev.colourful.linalg.Backends;
import dev.colourful.solver.claim.Claim;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The verdicts as tables: a short one with a row for each claim, and a full one with a row for each series. */
public final class ClaimsTable {
    /** How much a short table may say: all, all but the names in words, or not whose claim it is either. */
    public enum Room {
        AMPLE,
        TIGHT,
        SCANT
    }

    private static final String OPEN = "?";
    private static final String REFUTED = "!";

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

    public TextTable brief(Room room) {
        List<String> header =
                new ArrayList<>(List.of("algorithm", "name", "claim", "whose", "cost of\na step", "at d"));
        int firstBackend = header.size();
        header.addAll(backends);
        header.add("verdict");
        TextTable table = new TextTable(header);
        for (List<ClaimFinding> group : findings.byClaim()) {
            ClaimFinding first = group.get(0);
            StepSeries step = first.step();
            List<String> row = new ArrayList<>(List.of(
                    ClaimSentences.name(first, findings),
                    room == Room.AMPLE ? step.algorithm().title() : "",
                    claim(first.claim()),
                    room == Room.SCANT ? "" : author(first.claim()),
                    cost(step),
                    Formats.exact(step.cells().lastKey())));
            backends.forEach(backend -> row.add(exponent(on(backend, group))));
            row.add(verdict(group));
            table.row(row).mark(row.size() - 1, mark(group));
            for (int i = 0; i < backends.size(); i++) {
                List<ClaimFinding> own = on(backends.get(i), group);
                if (!flag(own).isEmpty()) {
                    table.mark(firstBackend + i, flag(own).equals(REFUTED) ? Mark.BAD : Mark.OPEN);
                }
            }
        }
        return table.withoutBlankColumns();
    }

    /** How to read the short table. */
    String key() {
        boolean severalJvms =
                findings.all().stream().anyMatch(one -> !one.step().jvm().isEmpty());
        boolean anyOpen = !findings.with(Verdict.Kind.INCONCLUSIVE).isEmpty();
        return "Under each backend is the exponent of d in a step's cost, "
                + (findings.isRaw()
                        ? "as the slope of its raw times"
                        : "timed beside a yardstick (a call of known cost, such as one LU)")
                + (severalJvms ? ", on the JVM where it is farthest from the claim" : "")
                + ". A claim is consistent if the exponent's whole interval is within " + Verdict.MARGIN + " of it"
                + (findings.refuted().isEmpty() ? "" : "; " + REFUTED + " marks an interval wholly beyond that")
                + (anyOpen ? "; " + OPEN + " marks an open (inconclusive) verdict" : "") + "."
                + (backends.size() > 1 ? " The cost is that on the row's first backend." : "");
    }

    /** Each algorithm's name in words, for a table that leaves them out. */
    String names() {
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
                            one.verdict().reason())
                    .mark(table.header().indexOf("verdict"), mark(List.of(one)));
        }
        return table.withoutBlankColumns();
    }

    private static String claim(Claim claim) {
        return (claim.atLeast() ? ">=" : "") + Formats.exact(claim.exponent());
    }

    private static String author(Claim claim) {
        return switch (claim.author()) {
            case PAPER -> "paper's";
            case BARANY_AND_ONN -> "Bárány-Onn";
            case PROJECT -> "ours";
            case USER -> "yours";
        };
    }

    /** At the largest dimension: in yardsticks, or as a time where there was no yardstick. */
    private static String cost(StepSeries step) {
        return step.cost(step.largest())
                .map(cost -> Formats.decimal(cost.value(), cost.value() < 9.95 ? 1 : 0) + " "
                        + step.algorithm().yardstick().word())
                .orElseGet(() -> Formats.time(step.largest().seconds()));
    }

    private static List<ClaimFinding> on(String backend, List<ClaimFinding> group) {
        return group.stream()
                .filter(one -> one.step().backend().equals(backend))
                .toList();
    }

    private static String exponent(List<ClaimFinding> own) {
        return own.stream()
                .max(Comparator.comparingDouble(ClaimFinding::miss))
                .map(one -> flag(own) + Formats.decimal(one.exponent().value(), 2))
                .orElse("");
    }

    private static String flag(List<ClaimFinding> own) {
        if (own.stream().anyMatch(one -> one.verdict().contradicts())) {
            return REFUTED;
        }
        return own.stream().allMatch(one -> one.verdict().isDecided()) ? "" : OPEN;
    }

    /** A refutation is never hidden behind the verdicts that bear the claim out. */
    private static String verdict(List<ClaimFinding> group) {
        List<Verdict.Kind> against = group.stream()
                .map(ClaimFinding::verdict)
                .filter(Verdict::contradicts)
                .map(Verdict::word)
                .toList();
        if (!against.isEmpty()) {
            return (Set.copyOf(against).size() == 1 ? against.get(0).toString() : "refuted")
                    + (against.size() == group.size() ? "" : " in " + against.size() + " of " + group.size());
        }
        long open = group.stream().filter(one -> !one.verdict().isDecided()).count();
        return open == group.size()
                ? Verdict.Kind.INCONCLUSIVE.toString()
                : Verdict.Kind.CONSISTENT + (open == 0 ? "" : ", " + open + " open");
    }

    private static Mark mark(List<ClaimFinding> group) {
        if (flag(group).equals(REFUTED)) {
            return Mark.BAD;
        }
        return ClaimFindings.decided(group).isEmpty() ? Mark.OPEN : Mark.GOOD;
    }
}
