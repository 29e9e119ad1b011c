package dev.colourful.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.colourful.analysis.JmhSample;
import dev.colourful.support.Json;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisCommandsTest {
    record Ran(int code, String out, String err) {
        JsonNode json() throws IOException {
            return Json.MAPPER.readTree(out);
        }
    }

    @TempDir
    Path folder;

    @Test
    void fitPrintsTheDocumentedFields() throws IOException {
        JsonNode fit =
                run("fit", write("a.json", n -> n * n * n), "--json").json().at("/fits/0");
        assertThat(fit.at("/params/lib").asText()).isEqualTo("EJML");
        assertThat(fit.get("sizeParam").asText()).isEqualTo("size");
        assertThat(fit.get("points").asInt()).isEqualTo(4);
        assertThat(fit.get("slope").asDouble()).isCloseTo(3, within(1e-9));
        assertThat(fit.get("tailSlope").asDouble()).isCloseTo(3, within(1e-9));
        assertThat(fit.at("/interval/0").asDouble()).isBetween(2.98, 2.999);
        assertThat(fit.get("localSlopes")).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"3, 0, consistent", "2, 1, above", "4, 1, below", "3.35, 0, inconclusive"})
    void expectSetsTheExitCode(String exponent, int code, String verdict) throws IOException {
        Ran ran = run("fit", write("a.json", n -> n * n * n), "--expect", exponent, "--json");
        assertThat(ran.code).isEqualTo(code);
        assertThat(ran.json().at("/fits/0/verdict").asText()).isEqualTo(verdict);
    }

    @Test
    void anAmbiguousSizeIsNamedAndNeverJudged() throws IOException {
        Path file = new JmhSample()
                .series("a.B.c", Map.of("length", "1"), n -> n, 1, 2)
                .series("a.B.c", Map.of("length", "2"), n -> n, 1, 2)
                .write(folder.resolve("a.json"));
        Ran ran = run("fit", file, "--expect", 1);
        assertThat(ran.code).isEqualTo(2);
        assertThat(ran.err).contains("length or size", "--param");
        assertThat(run("fit", file, "--param", "n").err).contains("the parameters are length, size");
        assertThat(run("fit", file, "--param", "size", "--json").json().get("fits"))
                .hasSize(2);
    }

    @Test
    void compareFindsWhereTheFasterOneChanges() throws IOException {
        Ran ran = run("compare", write("a.json", n -> n * n), write("b.json", n -> 30 * n), "--json");
        JsonNode comparison = ran.json().at("/comparisons/0");
        assertThat(comparison.at("/cells/0/ratio").asDouble()).isCloseTo(3, within(1e-9));
        assertThat(comparison.get("cells").findValuesAsText("faster")).containsExactly("A", "A", "B", "B");
        assertThat(comparison.at("/crossovers/0/size").asDouble()).isCloseTo(30, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"17.0.1, 1", "25, 1", "21, 2"})
    void aRunOnOneJvmMeetsItsOwnJvmOrElseEach(String jvm, int partners) throws IOException {
        Path both = new JmhSample()
                .series("a.B.c", Map.of(), n -> n, 10)
                .onJvm("25")
                .series("a.B.c", Map.of(), n -> n, 10)
                .write(folder.resolve("a.json"));
        Path mine =
                new JmhSample().onJvm(jvm).series("a.B.c", Map.of(), n -> n, 10).write(folder.resolve("b.json"));
        assertThat(run("compare", both, mine, "--json").json().get("comparisons"))
                .hasSize(partners);
        String text = run("compare", both, mine).out;
        assertThat(text).startsWith("What changed?").contains("B.c", "Every cell has size=10");
        assertThat(text.contains("jvm (25 against 21)")).isEqualTo(partners == 2);
    }

    @Test
    void differencesWithinTheNoiseMakeNoCrossover() throws IOException {
        Path wobbling = write("b.json", n -> n * (n == 20 ? 1.005 : 0.995));
        JsonNode comparison = run("compare", write("a.json", n -> n), wobbling, "--json")
                .json()
                .at("/comparisons/0");
        assertThat(comparison.get("cells")).hasSize(4).noneMatch(cell -> cell.has("faster"));
        assertThat(comparison.get("crossovers")).isEmpty();
    }

    @Test
    void aGermanLocaleChangesNothing() throws IOException {
        Path file = write("a.json", n -> n * 1234.5);
        Ran fit = run("fit", file, "--expect", 1.5);
        Ran compare = run("compare", file, file);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(run("fit", file, "--expect", 1.5)).isEqualTo(fit);
            assertThat(run("compare", file, file)).isEqualTo(compare);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void theReportOfAFileGoesBesideIt() throws IOException {
        Ran ran = run("report", write("a.json", n -> n));
        assertThat(Path.of(ran.out.strip()))
                .isEqualTo(folder.resolve("a-report/report.html"))
                .exists();
    }

    private Path write(String name, DoubleUnaryOperator seconds) throws IOException {
        return new JmhSample()
                .series("a.B.c", Map.of("lib", "EJML"), seconds, 10, 20, 40, 80)
                .write(folder.resolve(name));
    }

    static Ran run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(args).map(String::valueOf).toArray(String[]::new));
        return new Ran(code, out.toString(), err.toString());
    }
}
