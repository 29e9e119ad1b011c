package dev.colourful.benchmark.report.paper;

import dev.colourful.analysis.document.Formats;
import dev.colourful.benchmark.findings.paper.Conclusions;
import dev.colourful.benchmark.findings.paper.Evidence;
import dev.colourful.benchmark.findings.paper.Evidence.Standing;
import dev.colourful.benchmark.findings.paper.Statement;
import dev.colourful.benchmark.findings.paper.Statement.Conclusion;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The paper's conclusions in words, with what the data say of each. */
public final class ConclusionSentences {
    private ConclusionSentences() {}

    /** One sentence on all the conclusions that some test decides; none if none does. */
    public static List<String> overall(Conclusions conclusions) {
        List<String> parts = Arrays.stream(Conclusion.values())
                .filter(conclusion -> conclusions.decisive(conclusion).stream().anyMatch(Evidence::isDecided))
                .map(conclusion -> quoted(words(conclusion)) + " " + tally(conclusions.decisive(conclusion)))
                .toList();
        return parts.isEmpty() ? List.of() : List.of("Of the paper's conclusions, " + String.join("; ", parts) + ".");
    }

    private static String tally(List<Evidence> all) {
        List<Evidence> tests =
                all.stream().filter(one -> one.standing() != Standing.EXCEPTED).toList();
        long holds =
                tests.stream().filter(one -> one.standing() == Standing.HOLDS).count();
        long fails =
                tests.stream().filter(one -> one.standing() == Standing.FAILS).count();
        long open = tests.size() - holds - fails;
        String of = " of " + tests.size() + (tests.size() == 1 ? " test" : " tests");
        return (holds == 0
                        ? "fails in " + fails + of
                        : "holds in " + holds + of + (fails == 0 ? "" : " and fails in " + fails))
                + (open == 0 ? "" : " (" + open + " open)");
    }

    /** A sentence for each of its statements; empty if none could be tested. */
    static String answer(Conclusions conclusions, Conclusion conclusion) {
        return Arrays.stream(Statement.values())
                .filter(statement -> statement.kind.conclusion == conclusion
                        && !conclusions.decisive(statement).isEmpty())
                .map(statement -> quoted(words(statement)) + " " + standings(conclusions.decisive(statement)) + ".")
                .collect(Collectors.joining(" "));
    }

    private static String standings(List<Evidence> tests) {
        return tests.stream()
                .collect(Collectors.groupingBy(Evidence::standing, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(group -> (group.getKey() == Standing.OPEN ? "is " : "") + word(group.getKey()) + " on "
                        + Formats.listed(group.getValue().stream()
                                .map(Evidence::generator)
                                .toList()))
                .collect(Collectors.joining("; "));
    }

    private static String quoted(String words) {
        return '"' + words + '"';
    }

    static String word(Standing standing) {
        return switch (standing) {
            case HOLDS -> "holds";
            case FAILS -> "fails";
            case EXCEPTED -> "fails as the paper allows";
            case OPEN -> "open";
        };
    }

    static String words(Statement statement) {
        String original = statement.original == null ? "" : statement.original.id();
        return statement.algorithm.id()
                + switch (statement.kind) {
                    case SAVES_TIME -> " takes less time than " + original;
                    case SAVES_ITERATIONS -> " takes fewer iterations than " + original;
                    case IS_FASTEST -> " is the fastest of the paper's algorithms";
                    case WITHSTANDS_TUBES -> " withstands narrow tubes";
                    case SUFFERS_IN_TUBES -> " suffers in narrow tubes";
                };
    }

    private static String words(Conclusion conclusion) {
        return switch (conclusion) {
            case MULTI_UPDATES_GAIN -> "multi-updates gain";
            case A4_IS_FASTEST -> "A4 is the fastest, except in tubes";
            case NARROW_TUBES -> "A1 and A3 withstand narrow tubes where A2 and A4 do not";
        };
    }
}
