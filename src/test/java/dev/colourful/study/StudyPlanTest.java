package dev.colourful.study;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.colourful.support.Shard;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StudyPlanTest {
    private final StudyPlan paper = Studies.request(null, null, null, null).plan();
    private final Study study = new Study(paper, Shard.ALL);

    @Test
    void thePaperPresetHasEveryCellOfThePaperAtItsSampleSize() {
        assertThat(study.results().stream()
                        .collect(groupingBy(r -> r.paper().orElseThrow().status(), counting())))
                .isEqualTo(Map.of("measured", 273L, "unstable", 19L, "large", 30L));
        Map<Integer, Integer> sizes =
                Map.of(3, 100_000, 6, 10_000, 12, 10_000, 24, 1000, 48, 1000, 96, 100, 192, 100, 384, 100);
        assertThat(study.results())
                .filteredOn(r -> !r.paper().orElseThrow().status().equals("large"))
                .allMatch(r -> r.cell().samples() == sizes.get(r.cell().dimension()));
    }

    @Test
    void theBudgetPaysForSomeLargeCellsAndMarksTheRest() {
        assertThat(study.results())
                .filteredOn(
                        r -> r.paper().orElseThrow().status().equals("large") && r.verdict() != Agreement.OVER_BUDGET)
                .extracting(r -> r.cell().toString())
                .containsExactly("G1 A6 d=384", "G3 A6 d=192", "G3 A7 d=12", "G5 A7 d=12");
    }

    @Test
    void noSolveOfALargeCellMaySpendMoreThanTheBudget() {
        assertThat(Studies.request(List.of("G1"), List.of("A6"), List.of(192, 384, 4000), 5)
                        .plan()
                        .cells())
                .extracting(StudyCell::samples, StudyCell::iterationLimit)
                .containsExactly(
                        tuple(5, 10_000_000L), tuple(1, 400_000_000_000L / (385 * 385 * 585)), tuple(0, 10_000_000L));
    }

    @Test
    void aColumnIsExtendedByItsOwnKindOfGrowth() {
        assertThat(OperationBudget.expectedIterations("G1", "A6", 384).orElseThrow())
                .isCloseTo(808.78 * 808.78 / 185.57, within(1e-6));
        assertThat(OperationBudget.expectedIterations("G1", "A7", 18).orElseThrow())
                .isCloseTo(4133.15 * 4133.15 / 63.48, within(1e-6));
        assertThat(OperationBudget.expectedIterations("G4", "A7", 1000)).isEmpty();
    }

    @Test
    void onlyAWholePresetNarrowsTheTubesUnasked() {
        StudyPlan whole = Studies.request(null, null, null, null).plan();
        StudyPlan part = Studies.request(List.of("G2"), null, null, null).plan();
        assertThat(whole.narrowsTubes()).isTrue();
        assertThat(part.narrowsTubes()).isFalse();
        // A study from before the tubes were added must still be resumed as it was planned.
        assertThat(Studies.request(null, null, null, null).planLike(part).narrowsTubes())
                .isFalse();
    }

    @Test
    void aCellTakesExactlyItsSamplesHoweverTheBatchesFall() {
        for (int samples : new int[] {0, 1, 7, 333, 1009}) {
            StudyCell cell = new StudyCell("G1", "A7", 3, "A7", "ejml", samples, 1, null);
            long total = 0;
            for (Batch batch : Batch.cut(Studies.request(List.of("G1"), List.of("A1"), List.of(3), 1009)
                    .plan())) {
                assertThat(IntStream.range(batch.from(), batch.to()).filter(i -> cell.takes(i, 1009)))
                        .hasSize((int) batch.samplesOf(cell));
                total += batch.samplesOf(cell);
            }
            assertThat(total).isEqualTo(samples);
        }
    }

    @Test
    void halfTheWorkFillsHalfOfEveryCell() {
        List<Batch> order = study.remaining();
        long[] filled = new long[paper.cells().size()];
        for (Batch batch : order.subList(0, order.size() / 2)) {
            batch.cells()
                    .forEach(i -> filled[i] += batch.samplesOf(paper.cells().get(i)));
        }
        for (int i = 0; i < filled.length; i++) {
            int samples = paper.cells().get(i).samples();
            assertThat((double) filled[i]).isCloseTo(samples / 2.0, within(1 + samples / 50.0));
        }
    }

    @Test
    void spellingAndOrderDoNotChangeThePlan() {
        assertThat(Studies.request(List.of("g3", "tube"), List.of("max-volume", "a1", "A6"), List.of(6, 3, 6), 5)
                        .plan())
                .isEqualTo(Studies.request(List.of("G2", "G3"), List.of("A1", "A6"), List.of(3, 6), 5)
                        .plan());
    }
}
