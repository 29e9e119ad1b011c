package dev.colourful.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.colourful.study.Studies;
import dev.colourful.study.Study;
import dev.colourful.study.StudyFolder;
import dev.colourful.study.StudyPreset;
import dev.colourful.study.StudyRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TubesTest {
    @TempDir
    Path folder;

    private static StudyRequest request(String generator, int samples, Double... angles) {
        return new StudyRequest(
                StudyPreset.QUICK,
                List.of(generator),
                List.of("A1", "A2"),
                List.of(4),
                samples,
                1,
                null,
                null,
                null,
                false,
                false,
                "ejml",
                null,
                null,
                List.of(angles));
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
