package dev.colourful.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the means at d = 3, 6 and 12 to the paper's, wherever its text determines the algorithm and the generator. */
class PaperAgreementTest {
    @Test
    void smallDimensionsAgreeWithinFivePercentOrSamplingError(@TempDir Path folder) throws Exception {
        List<String> generators = List.of("G1", "G2", "G3", "G4", "G5");
        List<StudyRequest> requests = List.of(
                Studies.request(List.of("G1", "G2", "G3", "G5"), null, List.of(3), 4000),
                Studies.request(List.of("G4"), List.of("A1", "A2", "A3", "A6", "A7"), List.of(3), 4000),
                // These are 174/256, 4.3% under the paper's; it takes its sample size to tell that from 5%.
                Studies.request(List.of("G4"), List.of("A4", "A5"), List.of(3), 100_000),
                Studies.request(generators, null, List.of(6), 1000),
                Studies.request(generators, List.of("A1", "A2", "A3", "A4", "A5", "A6"), List.of(12), 500));
        List<Result> results = new ArrayList<>();
        for (StudyRequest request : requests) {
            results.addAll(
                    Studies.run(request, folder.resolve("s" + results.size())).results());
        }

        assertThat(results)
                .allSatisfy(r -> assertThat(r.tally().failures() + r.tally().limits())
                        .as("%s", r.cell())
                        .isZero());
        assertThat(results.stream().filter(r -> !isKnownGap(r.cell())))
                .hasSize(85)
                .allSatisfy(r -> assertThat(r.verdict())
                        .as("%s: %s against %s", r.cell(), r.tally().mean(), r.paperMean())
                        .isIn(Agreement.AGREES, Agreement.CLOSE, Agreement.NOISY));
    }

    /** docs/paper.md explains these. */
    private static boolean isKnownGap(StudyCell cell) {
        return (cell.generator().matches("G[23]") && cell.algorithm().matches("A[45]"))
                || (cell.generator().equals("G5") && cell.algorithm().equals("A3"));
    }
}
