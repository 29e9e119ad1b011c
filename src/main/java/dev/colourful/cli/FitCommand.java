package dev.colourful.cli;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Fits;
import dev.colourful.analysis.Growth;
import dev.colourful.analysis.Growth.Standing;
import dev.colourful.analysis.Order;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.UncountedCalls;
import dev.colourful.analysis.report.Bounds;
import dev.colourful.analysis.report.FitReport;
import dev.colourful.analysis.report.Labels;
import dev.colourful.analysis.statistics.Verdict;
import dev.colourful.input.BadInputException;
import dev.colourful.run.store.OwnResults;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "fit", description = "Name the growth of any JMH results, and fit their exponents.")
final class FitCommand extends ResultsCommand {
    @Parameters(arity = "1..*", paramLabel = "FILE_OR_DIR", description = "JMH's JSON, CSV or text, or a folder.")
    List<Path> paths;

    @Option(
            names = "--expect",
            paramLabel = "CLASS",
            description =
                    "Judge each series against an exponent or a class, such as 2 or nlogn; exit 1 if one is above or below, and 2 if no slope can be trusted.")
    @Nullable
    String expect;

    @Option(
            names = "--at-most",
            paramLabel = "[WHICH=]CLASS",
            description =
                    "Exit 0 only if every series is shown to grow no faster, 1 if one grows faster, and 2 if that cannot be told. Where times cannot tell a logarithm from a cache, the power decides. Repeat it as in sort=nlogn to give a method, class or NAME=VALUE a class of its own.")
    List<String> atMost = new ArrayList<>();

    @Option(names = "--json", description = "Print JSON.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        Order expected = expect == null ? null : Order.parse(expect);
        Bounds<Order> gate = Bounds.parse(atMost, Order::parse);
        Stream<String> choices = Stream.concat(Stream.ofNullable(param), atMost.stream());
        Results results = OwnResults.measuring(OwnResults.read(paths, choices), metric);
        Fits fits = Fits.required(results, param);
        if (expect != null || !atMost.isEmpty()) {
            requireSomethingToJudge(fits, expect != null ? "--expect" : "--at-most");
        }
        gate.requireMatches(
                results, fits.all().stream().map(fit -> fit.series().key()).toList(), "series of sizes");
        results.notes().forEach(this::note);
        fits.notes().forEach(this::note);
        fits.doubts().forEach(doubt -> note(doubt + "; fitted over each, --param chooses one"));
        FitReport report = new FitReport(
                fits.all(), growth -> Optional.ofNullable(expected).map(growth::against));
        out().print(json ? report.json() : report.text());
        if (expect != null && report.verdicts().noneMatch(Verdict::isDecided)) {
            warn("every series is inconclusive, so exit code 0 confirms nothing");
        }
        if (report.verdicts().anyMatch(Verdict::contradicts)) {
            return ExitCode.NO;
        }
        return atMost.isEmpty() ? ExitCode.DONE : judge(report.growths(), gate);
    }

    /** One series that grows faster settles it; a pass needs every series to have been decided. */
    private int judge(List<Growth> growths, Bounds<Order> gate) {
        Set<Standing> standings = EnumSet.noneOf(Standing.class);
        List<UncountedCalls> uncounted = new ArrayList<>();
        int byPower = 0;
        for (Growth growth : growths) {
            BenchmarkKey series = growth.fit().series().key();
            Order bound = gate.of(series).orElse(null);
            if (bound == null) {
                note("--at-most gives no class for " + Labels.name(series) + ", which is not judged");
                continue;
            }
            Standing standing = growth.atMost(bound);
            standings.add(standing);
            Series measured = growth.fit().series();
            List<UncountedCalls> calls =
                    UncountedCalls.between(measured.at(growth.fit().tailFrom()), measured.largest());
            uncounted.addAll(calls);
            List<UncountedCalls> growing =
                    calls.stream().filter(UncountedCalls::grew).toList();
            if (!growing.isEmpty() && standing != Standing.FAILS) {
                standings.add(Standing.UNDECIDED);
                tell("cannot tell whether it is O(" + bound + "): " + Labels.name(series) + ": as the size grows, "
                        + UncountedCalls.changes(growing));
            }
            byPower += growth.passesByPowerAlone(bound) ? 1 : 0;
            if (standing != Standing.PASSES) {
                tell((standing == Standing.FAILS ? "grows faster than O(" : "cannot tell whether it is O(") + bound
                        + "): " + FitReport.describe(growth));
            }
        }
        if (byPower > 0) {
            note("the power alone decided for " + byPower
                    + " series, whose values neither show a logarithm nor rule one out");
        }
        if (standings.equals(Set.of(Standing.PASSES))) {
            UncountedCalls.leftOut(uncounted).ifPresent(this::note);
            String passed = gate.chosen().isEmpty()
                    ? "Every series is O(" + gate.general().orElseThrow() + ")"
                    : "Every series that was judged is within its class";
            tell(passed + (byPower > 0 ? ", up to a logarithm." : "."));
            return ExitCode.DONE;
        }
        return standings.contains(Standing.FAILS) ? ExitCode.NO : ExitCode.BAD_INPUT;
    }

    private static void requireSomethingToJudge(Fits fits, String option) {
        if (!fits.flaws().isEmpty()) {
            throw new BadInputException(
                    option + " cannot judge these results: " + fits.flaws().get(0));
        }
        if (fits.all().stream().allMatch(fit -> fit.points() < 2)) {
            throw new BadInputException(option + " has no slope to judge, as no series has two sizes");
        }
    }
}
