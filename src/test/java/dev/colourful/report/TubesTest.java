package dev.colourful.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.colourful.analysis.statistics.SampleMean;
import dev.colourful.study.Studies;
import dev.colourful.study.Study;
import dev.colourful.study.StudyFolder;
import dev.colourful.study.StudyRequest;
import dev.colourful.support.Shard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TubesTest {
    @TempDir
    Path folder;

    private static StudyRequest request(String generator, int samples, Double... angles) {
        return requestAt(4, generator, samples, angles);
    }

    private static StudyRequest requestAt(int dimension, String generator, int samples, Double... angles) {
        return Studies.withTubes(
                Studies.request(List.of(generator), List.of("A1", "A2"), List.of(dimension), samples), angles);
    }

    private List<String> tests() throws IOException {
        return PaperStatements.test(List.of(), List.of(StudyFolder.read(folder))).stream()
                .filter(test -> test.text().contains("narrow tubes"))
                .map(test -> test.text() + ": " + test.standing())
                .toList();
    }

    @Test
    void a1WithstandsNarrowTubesAndA2DoesNot() throws Exception {
        Study study = Studies.run(request("G3", 100, 0.4, 0.2, 0.1), folder);
        assertThat(tests())
                .containsExactly(
                        "A2 slows down in narrow tubes: HOLDS", "A1 does not slow down in narrow tubes: HOLDS");
        assertThat(study.results()).as("the cells beside the paper's").hasSize(2);
        assertThat(Files.readAllLines(folder.resolve("tubes.csv"))).hasSize(1 + 6);
    }

    @Test
    void inThePublishedStudyA2MeetsItsBoundAndA1A3AndA5DoNotSlowDown() throws IOException {
        Study study = StudyFolder.read(Path.of("analysis", "paper"));
        Map<Double, Double> medians = Map.of(0.12, 1.7e-5, 0.06, 8.5e-6, 0.03, 4.3e-6);
        assertThat(study.tubeResults())
                .filteredOn(result -> medians.containsKey(TubeGrowth.angle(result)))
                .hasSize(30)
                .allSatisfy(result -> assertThat(study.rho(result.cell()))
                        .isCloseTo(medians.get(TubeGrowth.angle(result)), withinPercentage(10)));
        Map<String, Double> exponents = Map.of("A1", 0.0, "A2", 2.0, "A3", 0.0, "A5", 0.0);
        assertThat(TubeGrowth.of(study))
                .filteredOn(
                        tube -> exponents.containsKey(tube.column().algorithm().id()))
                .hasSize(8)
                .allSatisfy(tube -> assertThat(SampleMean.slope(tube.means().subList(2, 5))
                                .estimate()
                                .value())
                        .as("over the three narrowest angles")
                        .isCloseTo(exponents.get(tube.column().algorithm().id()), within(0.1)));
    }

    @Test
    void aShardHasTheRhoOfTheWholeStudy(@TempDir Path shard) throws Exception {
        StudyRequest request = request("G3", 20, 0.4, 0.1);
        Studies.run(request, folder);
        StudyFolder.create(shard, request.plan(), new Shard(2, 3));
        assertThat(rhoColumn(shard))
                .isEqualTo(rhoColumn(folder))
                .startsWith("rho")
                .doesNotContain("");
    }

    private static List<String> rhoColumn(Path study) throws IOException {
        return Files.readAllLines(study.resolve("tubes.csv")).stream()
                .map(line -> line.substring(line.lastIndexOf(',') + 1))
                .toList();
    }

    @Test
    void whereRhoCostsTooMuchTheTableKeepsTheMeans() throws Exception {
        Study large = Studies.run(requestAt(100, "G3", 10, 1.5), folder);
        assertThat(rhoColumn(folder)).containsExactly("rho", "", "");
        assertThat(new TubesView(large).table().text()).contains("1.5", "A2").doesNotContain("NaN");
    }

    @Test
    void aFewSamplesDecideNothing() throws Exception {
        Studies.run(request("G3", 5, 0.4, 0.1), folder);
        assertThat(tests()).isEmpty();
    }

    @Test
    void onlyTubesHaveAnAngle() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> request("G1", 5, 0.4).plan())
                .withMessageContaining("G2 or G3");
    }
}
