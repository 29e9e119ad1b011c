package dev.colourful.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.colourful.analysis.Series;
import dev.colourful.run.store.Cell;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.Entry.Status;
import dev.colourful.run.store.Jvm;
import dev.colourful.run.store.OwnResults;
import dev.colourful.run.store.RunRecord;
import dev.colourful.run.store.Timing;
import dev.colourful.run.store.Workload;
import dev.colourful.solver.Algorithm;
import dev.colourful.support.Json;
import dev.colourful.support.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlanningTest {
    private static List<String> names(List<Entry> entries) {
        return entries.stream().map(entry -> entry.cell().toString()).toList();
    }

    @ParameterizedTest
    @CsvSource({"QUICK", "STANDARD", "REFERENCE"})
    void aPresetsFirstForksLeaveAFifthOfItsTimeForOpenVerdicts(Preset preset) {
        RunRecord run = Runs.record(Runs.whole(preset), 1);
        assertThat(new Forecast(run.plan()).remaining(run.cells(), entry -> 0))
                .isLessThan(0.8 * preset.limits.untilSeconds(1));
    }

    @Test
    void theForecastsTableIsThatOfThePublishedRun() throws IOException {
        assertThat(ForkSecondsTable.FILE).as("run analysis/rebuild").hasContent(ForkSecondsTable.text());
    }

    @Test
    void thePublishedRunIsForecastToTakeWhatItTook() throws IOException {
        RunRecord run = RunRecord.read(ForkSecondsTable.RUN);
        List<Entry> done = run.cells(Entry.Status.DONE);
        List<Entry> again = done.stream()
                .map(entry -> Entry.pending(entry.cell(), entry.forks(), entry.stretch()))
                .toList();
        assertThat(new Forecast(run.plan()).remaining(again, entry -> 0))
                .isCloseTo(done.stream().mapToDouble(Entry::seconds).sum(), withinPercentage(10));
    }

    @Test
    void aForecastFollowsTheMeasurements() {
        NavigableMap<Integer, Double> measured = new TreeMap<>(Map.of(10, 1.0, 20, 4.0));
        assertThat(Forecast.along(measured, 80)).isCloseTo(64, within(1e-9));
        assertThat(Forecast.along(measured, 20)).isEqualTo(4);
        Entry entry = Entry.pending(new Cell(Workload.SOLVE, "A3", "G3", 48, "java", 1), 5, 1);
        assertThat(new Forecast(Runs.record(Runs.whole(Preset.QUICK), 1).plan()).remaining(entry.after(14), 2))
                .isEqualTo(21);
    }

    @Test
    void aSecondJvmAddsOnlyTheTimeOfTheRowsThatItRuns() {
        assertThat(Preset.QUICK.limits.untilSeconds(2)).isEqualTo(2 * Preset.QUICK.limits.untilSeconds(1));
        assertThat(Preset.REFERENCE.limits.untilSeconds(2))
                .isLessThan(2 * Preset.REFERENCE.limits.untilSeconds(1))
                .isLessThan(90 * 60);
    }

    @ParameterizedTest
    @CsvSource({"A1, 1, 18", "A3, 4, 5", "A5, 10, 3", "A1-fast, 1, 3", "A2, 1, 3"})
    void stepsThatCallJOptimizerWarmUpLonger(String algorithm, int stretch, int warmups) {
        Entry entry = Entry.pending(new Cell(Workload.SOLVE, algorithm, "G1", 24, "ejml", 1), 1, stretch);
        assertThat(new WarmupPolicy(new Timing(3, 2, 100, 1800), Set.of())
                        .warmup(entry, 0)
                        .count())
                .isEqualTo(warmups);
    }

    @Test
    void aSolveThatOutlastsJOptimizersWarmUpGetsNoMoreIterations() {
        Entry entry = Entry.pending(new Cell(Workload.SOLVE, "A3", "G3", 384, "java", 1), 1, 1);
        assertThat(new WarmupPolicy(new Timing(3, 2, 100, 1800), Set.of())
                        .warmup(entry, 10)
                        .count())
                .isEqualTo(3);
    }

    @Test
    void optionsReplaceColumnsAndNamesAreCanonical() {
        assertThat(names(Runs.request(Preset.QUICK, "solve,floor", "Barany-Onn,a2,A3-FAST", "16,8,8", "EJML")
                        .cells(1, Runs.NETLIB)))
                .containsExactly(
                        "solve A2 G1 d=8 ejml",
                        "solve A3-fast G1 d=8 ejml",
                        "solve A2 G3 d=8 ejml",
                        "solve A3-fast G3 d=8 ejml",
                        "floor d=8",
                        "solve A2 G1 d=16 ejml",
                        "solve A3-fast G1 d=16 ejml",
                        "solve A2 G3 d=16 ejml",
                        "solve A3-fast G3 d=16 ejml",
                        "floor d=16");
    }

    @Test
    void anAlgorithmKeepsToTheBenchmarksInWhichThePresetHasIt() {
        assertThat(names(Runs.request(Preset.QUICK, "", "auto", "8", "ejml").cells(1, Runs.NETLIB)))
                .containsExactly("solveratio auto G1 d=8 ejml", "solveratio auto G3 d=8 ejml");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A2-quartic", "A1", "A4", "A2-fast"})
    void anAlgorithmThatIsNamedBesideA2IsCountedTimedAndSolvedToo(String other) {
        assertThat(Runs.request(Preset.QUICK, "", "A2," + other, "", "").cells(1, Runs.NETLIB).stream()
                        .map(Entry::cell)
                        .filter(cell -> cell.algorithm().equals(other))
                        .map(Cell::benchmark)
                        .distinct())
                .containsExactlyInAnyOrder(Workload.COUNT, Workload.ITERATION, Workload.SOLVERATIO);
    }

    @Test
    void theReferenceSolvesOverThePapersRange() {
        List<String> cells = names(Runs.whole(Preset.REFERENCE).cells(1, Runs.NETLIB));

        for (int g = 1; g <= 6; g++) {
            for (String cell : List.of(
                    "A1 G%d d=3",
                    "A7 G%d d=6",
                    "A2-quartic G%d d=96",
                    "A2 G%d d=192",
                    "A4 G%d d=192",
                    "A3-fast G%d d=384",
                    "auto G%d d=768")) {
                assertThat(cells).contains("solveratio " + cell.replace("%d", "" + g) + " ejml");
            }
        }
    }

    @Test
    void anEndlessGridIsRefused() {
        String dimensions = String.join(
                ",", IntStream.range(2, 2000).mapToObj(Integer::toString).toList());
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> Runs.request(Preset.FULL, "", "", dimensions, "").cells(1, Runs.NETLIB))
                .withMessageContaining("more than 20000 cells");
    }

    private static Entry paired(String algorithm, int d) {
        return Entry.pending(new Cell(Workload.PAIRED, algorithm, "G1", d, "ejml", 1), 1, 1);
    }

    @Test
    void cellsOfAKindShareAForkUnlessTheirLibrariesCannot() {
        assertThat(forks("clock,ratio,solve,floor", "ejml,openblas,netlib", 1, 0))
                .containsExactlyInAnyOrder(
                        "1: clock ejml, clock openblas, ratio ejml, ratio openblas",
                        "1: clock netlib, ratio netlib",
                        "1: solve ejml, solve openblas",
                        "1: solve netlib",
                        "1: floor");
    }

    @Test
    void comparedForksAreNeighboursAndSwapPlaces() {
        assertThat(forks("ratio,solve", "ejml", 2, 0))
                .containsExactly("1: ratio ejml", "2: ratio ejml", "1: solve ejml", "2: solve ejml");
        assertThat(forks("ratio,solve", "ejml", 2, 1))
                .containsExactly("2: solve ejml", "1: solve ejml", "2: ratio ejml", "1: ratio ejml");
    }

    @Test
    void smallDimensionsNeverShareAForkWithOthers() {
        RunRecord run = Runs.record(Runs.request(Preset.QUICK, "ratio", "A2", "6,12,24,384", "java"), 1);
        assertThat(ForkBatch.ofRound(run.cells(), run, 0).stream()
                        .map(batch -> batch.entries().stream()
                                .map(entry -> entry.cell().dimension())
                                .toList()))
                .containsExactly(List.of(6), List.of(12), List.of(24, 384));
    }

    private static List<String> forks(String benchmarks, String backends, int jvms, int round) {
        RunRecord run = Runs.record(Runs.request(Preset.QUICK, benchmarks, "A2", "8", backends), jvms);
        return ForkBatch.ofRound(run.cells(), run, round).stream()
                .map(batch -> batch.entries().stream()
                        .map(entry ->
                                (entry.cell().benchmark() + " " + entry.cell().backend()).strip())
                        .distinct()
                        .collect(Collectors.joining(", ", batch.first().jvm() + ": ", "")))
                .toList();
    }

    @Test
    void whatTheMemoryCannotHoldIsDropped() {
        List<Entry> grid =
                Runs.request(Preset.QUICK, "iteration", "A6", "96,768", "ejml").cells(1, Runs.NETLIB);
        List<Entry> held = Planner.withinMemory(grid, 4L << 30);
        assertThat(held).extracting(Entry::status).containsExactly(Status.PENDING, Status.DROPPED);
        assertThat(held.get(1).reason()).matches("needs -Xmx\\d{4}m, and this machine can give 3328 MiB");
    }

    @Test
    void shardsPartitionTheGridAndNeverSplitASeries() {
        List<Entry> grid = Runs.whole(Preset.STANDARD).cells(2, Runs.NETLIB);
        List<Entry> seen = new ArrayList<>();
        for (int index = 1; index <= 7; index++) {
            List<Entry> part = Planner.share(grid, new Shard(index, 7));
            assertThat(part).isNotEmpty();
            assertThat(Collections.disjoint(families(part), families(seen))).isTrue();
            seen.addAll(part);
        }
        assertThat(seen).containsExactlyInAnyOrderElementsOf(grid);
    }

    private static List<Cell.Family> families(List<Entry> entries) {
        return entries.stream().map(entry -> entry.cell().family()).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0/4", "5/4", "1/0", "3", "a/b", "-1/2", "1/99999999999"})
    void aWrongShardIsRefused(String text) {
        assertThatIllegalArgumentException().isThrownBy(() -> Shard.parse(text)).withMessageContaining(text);
    }

    @ParameterizedTest
    @EnumSource
    void everyPresetCountsEveryClaimAndTheLargerOnesTimeThem(Preset preset) {
        List<Cell> cells = Runs.whole(preset).cells(1, Runs.NETLIB).stream()
                .map(Entry::cell)
                .toList();
        assertThat(cells)
                .map(Cell::toString)
                .contains("iteration A2 G1 d=768 ejml", "iteration A2-quartic G1 d=256 ejml");
        // The default run has time for only some steps.
        for (Workload benchmark :
                preset == Preset.QUICK ? List.of(Workload.COUNT) : List.of(Workload.COUNT, Workload.ITERATION)) {
            assertThat(cells.stream()
                            .filter(cell -> cell.benchmark() == benchmark)
                            .map(Cell::algorithm))
                    .containsAll(Arrays.stream(Algorithm.values())
                            .filter(one -> one.claim().isPresent())
                            .map(Algorithm::id)
                            .toList());
        }
        assertThat(cells)
                .noneMatch(cell ->
                        cell.benchmark() == Workload.PAIRED || cell.benchmark().isYardstick());
        assertThat(cells.get(0).benchmark()).isEqualTo(Workload.COUNT);
    }

    @Test
    void aNamedBackendThatCannotBeCountedIsPairedAndSharedCodeIsJudgedOnce() {
        List<Cell> cells =
                Runs.request(Preset.QUICK, "", "A1,A7", "", "java,ejml,openblas").cells(1, Runs.NETLIB).stream()
                        .map(Entry::cell)
                        .toList();
        assertThat(cells.stream()
                        .filter(cell -> cell.benchmark() == Workload.COUNT || cell.benchmark() == Workload.PAIRED)
                        .map(cell -> cell.benchmark() + " " + cell.algorithm() + " " + cell.backend())
                        .distinct())
                .containsExactlyInAnyOrder(
                        "count A1 java", "count A7 java", "count A7 ejml", "paired A1 openblas", "paired A7 openblas");
        assertThat(cells.stream().filter(cell -> cell.benchmark().isYardstick()).map(Cell::toString))
                .hasSize(6)
                .allMatch(cell -> cell.endsWith("openblas"));
    }

    @ParameterizedTest
    @EnumSource
    void theAlgorithmsOfOneComparisonSolveTheSameInstances(Preset preset) {
        for (Request request :
                List.of(Runs.whole(preset), Runs.request(preset, "solveratio", "A2,A4,A2-fast,A4-fast", "", ""))) {
            assertThat(request.cells(1, Runs.NETLIB).stream()
                            .filter(entry -> entry.cell().benchmark() == Workload.SOLVERATIO)
                            .collect(Collectors.groupingBy(
                                    entry -> entry.cell().generator() + " "
                                            + entry.cell().dimension(),
                                    Collectors.mapping(
                                            entry -> entry.forks() + " " + entry.instances(), Collectors.toSet()))))
                    .isNotEmpty()
                    .allSatisfy(
                            (where, samples) -> assertThat(samples).as(where).hasSize(1));
        }
    }

    @Test
    void anAlgorithmThatThePresetLacksTakesTheCellsOfThoseThatItHas() {
        Map<String, List<String>> cells =
                Runs.request(Preset.QUICK, "solveratio", "A4,A4-fast", "", "").cells(1, Runs.NETLIB).stream()
                        .map(Entry::cell)
                        .collect(Collectors.groupingBy(
                                Cell::algorithm,
                                Collectors.mapping(
                                        cell -> cell.generator() + cell.dimension() + cell.backend(),
                                        Collectors.toList())));
        assertThat(cells.get("A4-fast")).hasSize(6).isEqualTo(cells.get("A4"));
    }

    /** Fits the results that a preset would write, with every parameter that its cells have. */
    @ParameterizedTest
    @EnumSource
    void everyPresetsSeriesAreFittedWhole(Preset preset, @TempDir Path temp) throws IOException {
        List<Entry> grid = Runs.whole(preset).cells(1, Runs.NETLIB);
        Path results = Files.writeString(
                temp.resolve("results.json"),
                Json.text(grid.stream()
                        .map(entry -> Map.of(
                                "benchmark",
                                entry.cell().benchmark().jmhName(),
                                "mode",
                                "avgt",
                                "params",
                                entry.params(),
                                "primaryMetric",
                                Map.of("score", entry.cell().dimension(), "scoreUnit", "us/op")))
                        .toList()));
        assertThat(Series.group(OwnResults.read(List.of(results)).measurements(), "dimension"))
                .hasSize((int) grid.stream()
                        .map(entry -> entry.cell().series())
                        .distinct()
                        .count());
    }

    @Test
    void eachCountOfThreadsHasForksOfItsOwnAndPutsItsTableOnTheWallClock() {
        Request request = new Request(
                Preset.QUICK,
                List.of("ratio", "iteration"),
                List.of("A2"),
                List.of(),
                List.of("96"),
                List.of("java", "ojalgo"),
                1,
                null,
                null,
                new Inputs(List.of(1, 2), null, null, null));
        RunRecord planned = Runs.record(request, 1);
        assertThat(ForkBatch.ofRound(planned.cells(), planned, 0))
                .extracting(batch -> batch.backends(planned))
                .containsExactly(List.of("java", "ojalgo"), List.of("ojalgo@2"));
        for (List<String> loaded : List.of(List.of("java", "ojalgo"), List.of("java", "ojalgo", "ojalgo@2"))) {
            RunRecord run = new RunRecord(
                    4,
                    planned.build(),
                    planned.plan(),
                    planned.shards(),
                    planned.machine(),
                    planned.jvms(),
                    loaded.stream().collect(Collectors.toMap(name -> name, name -> "")),
                    Map.of(),
                    List.of(),
                    planned.cells());
            assertThat(run.usesWallClock(Workload.RATIO)).isEqualTo(loaded.contains("ojalgo@2"));
        }
    }

    @Test
    void aStepsCountsAndTimesShareAShard() {
        List<Entry> part = Planner.share(
                Runs.request(Preset.REFERENCE, "count,iteration", "", "", "").cells(1, Runs.NETLIB), new Shard(2, 3));
        Map<Workload, Set<String>> algorithms = part.stream()
                .map(Entry::cell)
                .collect(Collectors.groupingBy(
                        Cell::benchmark, Collectors.mapping(Cell::algorithm, Collectors.toSet())));
        assertThat(algorithms.get(Workload.COUNT)).hasSize(3).isEqualTo(algorithms.get(Workload.ITERATION));
    }

    @ParameterizedTest
    @CsvSource({"2560, '320'", "1280, '320,160'"})
    void aYardstickOverTheBudgetGetsSmallerOrders(int tooLarge, String added) {
        List<Entry> grid =
                Runs.request(Preset.QUICK, "paired", "A2", "", "netlib").cells(1, Runs.NETLIB);
        assertThat(Request.affordableOrders(grid, new Cell(Workload.LU, "", "", tooLarge, "netlib", 1)))
                .extracting(entry -> entry.cell().toString())
                .containsExactlyElementsOf(Stream.of(added.split(","))
                        .map(d -> "lu d=" + d + " netlib")
                        .toList());
    }

    @Test
    void theReferenceComparesJvmsOnEveryLibrary() {
        assertThat(Runs.whole(Preset.REFERENCE).cells(2, List.of("netlib:mkl", "netlib:blis")).stream()
                        .map(Entry::cell)
                        .filter(cell -> cell.jvm() == 2)
                        .map(Cell::backend)
                        .distinct())
                .containsExactlyInAnyOrder("ejml", "ojalgo", "java", "vector", "openblas", "netlib:mkl", "netlib:blis");
    }

    @Test
    void aWarmForkWarmsUpOnlyWhatIsNewToIt() {
        WarmupPolicy policy = new WarmupPolicy(
                new Timing(3, 2, 100, 1800),
                Set.of(paired("A1", 24).cell(), paired("A3", 24).cell()));
        assertThat(Stream.of(paired("A1", 24), paired("A3", 24), paired("A1", 48))
                        .map(entry -> policy.warmup(entry, 0).count()))
                .containsExactly(18, 3, 1);
    }

    /** As after a resume, or where the smallest size is fitted. */
    @Test
    void aFittedCellThatStartsItsSeriesWarmsUpLongerAndWaitsForTheJit() {
        RunRecord run = Runs.record(Runs.request(Preset.QUICK, "paired", "A2", "24,32,48,96", "ejml"), 1);
        WarmupPolicy policy = new WarmupPolicy(new Timing(3, 2, 100, 1800), WarmupPolicy.unfitted(run));
        assertThat(policy.warmup(paired("A2", 24), 0).count()).isEqualTo(12);
        assertThat(policy.jitRetryMillis(paired("A2", 24)))
                .isPositive()
                .isLessThan(policy.jitRetryMillis(paired("A1", 48)));
    }

    @ParameterizedTest
    @CsvSource({"ITERATION, 60", "PAIRED, 30", "RATIO, 20"})
    void aWarmUpIterationLeavesTimeForItsTurns(Workload benchmark, int millis) {
        Entry entry = Entry.pending(new Cell(benchmark, "A2", "G1", 24, "ejml", 1), 1, 1);
        assertThat(new WarmupPolicy(new Timing(3, 2, 60, 1800), Set.of())
                        .warmup(entry, 0)
                        .millis())
                .isEqualTo(millis);
    }

    @Test
    void jvmsAreNotComparedThroughALibraryThatDiffersBetweenThem() {
        RunRecord run = Runs.record(Runs.request(Preset.QUICK, "ratio", "A2", "96", "java,netlib"), 2);
        Jvm jvm = run.jvms().get(0);
        RunRecord differing = new RunRecord(
                3,
                run.build(),
                run.plan(),
                run.shards(),
                run.machine(),
                List.of(
                        jvm.with(Map.of("netlib", "OpenBLAS", "openblas", "bundled")),
                        jvm.with(Map.of("netlib", "reference", "openblas", "bundled"))),
                Map.of("netlib", "OpenBLAS", "openblas", "bundled"),
                Map.of(),
                List.of(),
                run.cells());
        assertThat(differing.isSameOnEveryJvm("netlib")).isFalse();
        assertThat(differing.isSameOnEveryJvm("openblas")).isTrue();
    }
}
