package dev.colourful.files;

import static dev.colourful.files.Samples.file;
import static dev.colourful.files.Samples.instanceIn;
import static dev.colourful.files.Samples.pointsIn;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    private static final String ROWS = "rosé,1.5,-2\nrosé,0.25,3e-7\ngrün,-4,5.125\ngrün,6,7\n";
    private static final String CLEAN = "colour,x1,x2\n" + ROWS;
    private static final double[][][] POINTS = {{{1.5, -2}, {0.25, 3e-7}}, {{-4, 5.125}, {6, 7}}};

    static Stream<Named<String>> savings() {
        return Stream.of(
                named("clean", CLEAN),
                named("CRLF", CLEAN.replace("\n", "\r\n")),
                named("CR", CLEAN.replace('\n', '\r')),
                named("no final line break", CLEAN.strip()),
                named("tabs", CLEAN.replace(',', '\t')),
                named("bars", CLEAN.replace(',', '|')),
                named("aligned with spaces", CLEAN.replace(",", "   ").replace("\n", " \n  ")),
                named("spaces and tabs mixed", "colour x1 x2\n" + ROWS.replaceAll("(?m)^(.*?),(.*),", "$1\t$2 ")),
                named("padded cells", CLEAN.replace(",", " , ")),
                named("semicolons", CLEAN.replace(',', ';')),
                named("decimal commas", CLEAN.replace(',', ';').replace('.', ',')),
                named("decimal commas and tabs", CLEAN.replace(',', '\t').replace('.', ',')),
                named("decimal commas and spaces", ROWS.replace(',', ' ').replace('.', ',')),
                named("quoted decimal commas", CLEAN.replaceAll("(\\d)\\.(\\d+)", "\"$1,$2\"")),
                named("all quoted", CLEAN.replaceAll("[^,\n]+", "\"$0\"")),
                named(
                        "quoted between spaces",
                        CLEAN.replaceAll("[^,\n]+", "\"$0\"").replace(",", "  ")),
                named("blank rows", "\n" + CLEAN.replace("\n", "\n\n,,\n \n")),
                named("trailing separators", CLEAN.replace("\n", ",,\n")),
                named("an empty first column", CLEAN.replaceAll("(?m)^", ",")),
                named("a title", "Points by colour\nExported,2024\n\n" + CLEAN),
                named("a title and spaces", "Points by colour\n" + CLEAN.replace(',', ' ')),
                named("a title and no header", "The 12\" sample of 2024\n" + ROWS),
                named("Excel's hint", "sep=;\n" + CLEAN.replace(',', ';')),
                named("comments", "# one, two\n".repeat(500) + CLEAN + "#grün,9,9\n"),
                named("no header", ROWS),
                named("color", "Color,x,y\n" + ROWS),
                named("another heading", "team,x,y\n" + ROWS),
                named("colour last", CLEAN.replaceAll("(?m)^(.*?),(.*)$", "$2,$1")),
                named("colour last, no header", ROWS.replaceAll("(?m)^(.*?),(.*)$", "$2,$1")),
                named("colour in the middle", CLEAN.replaceAll("(?m)^(.*?),(.*?),", "$2,$1,")),
                named("interleaved", "rosé,1.5,-2\ngrün,-4,5.125\nrosé,0.25,3e-7\ngrün,6,7\n"),
                named("a data frame's index", ",colour,0,1\n" + ROWS.replaceAll("(?m)^", "7,")),
                named("notes", CLEAN.replace("x2", "x2,Notes").replace("5.125", "5.125,checked")),
                named("an accent stored apart", CLEAN.replaceFirst("é", "e" + (char) 0x301)),
                named("an id column", "id,colour,x,y\n" + ROWS.replaceAll("(?m)^", "p7,")),
                named("other spellings", CLEAN.replace("-4", "−4.").replace("0.25,3e", "+.25,3D")));
    }

    @ParameterizedTest
    @MethodSource("savings")
    void everyWayOfSavingGivesTheSameInstance(String text) throws IOException {
        assertIsTheSample(instanceIn(file(text)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void byteOrderMarksAreFollowed(String charset) throws IOException {
        assertIsTheSample(instanceIn(file(((char) 0xFEFF + CLEAN).getBytes(Charset.forName(charset)))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "windows-1252"})
    void unmarkedEncodingsAreRecognised(String charset) throws IOException {
        assertIsTheSample(instanceIn(file(CLEAN.getBytes(Charset.forName(charset)))));
    }

    @Test
    void aCodePageLetterMayEndTheFile() throws IOException {
        byte[] bytes = "1,rosé\n2,rosé".getBytes(Charset.forName("windows-1252"));
        assertThat(instanceIn(file(bytes)).names()).containsExactly("rosé");
    }

    private static void assertIsTheSample(Instance instance) throws IOException {
        assertThat(instance.names()).containsExactly("rosé", "grün");
        assertThat(instance.points()).isEqualTo(POINTS);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "7,1,-2\n3,4,5\n",
                "1,-2,7\n-4,5,3\n",
                "7.0e+00 1 -2\n3.0e+00 4 5\n",
                "# x,y,colour\n1,-2,7\n4,5,3\n",
                "x1,x2,k\n1,-2,7\n4,5,3\n"
            })
    void coloursMayBeNumbers(String text) throws IOException {
        Instance instance = instanceIn(file(text));
        assertThat(instance.names()).containsExactly("7", "3");
        assertThat(instance.points()[0]).isEqualTo(new double[][] {{1, -2}});
    }

    @Test
    void namesMayHoldSeparatorsQuotesAndHashes() throws IOException {
        Instance instance = instanceIn(file("colour,x\n#ff0000,1\n\"a, \"\"b\"\"\",2\nsky blue,3\n"));
        assertThat(instance.names()).containsExactly("#ff0000", "a, \"b\"", "sky blue");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.5,2\n3,4\n", "x;y\n1,5;2\n3;4\n", "Survey\n1.5 2\n3 4\n", ",x,y\n0,1.5,2\n1,3,4\n"})
    void barePointsAreRead(String text) throws IOException {
        assertThat(pointsIn(file(text))).isEqualTo(new double[][] {{1.5, 2}, {3, 4}});
    }

    @Test
    void barePointsHaveNoColoursAndOneWidth() {
        assertThatIOException()
                .isThrownBy(() -> pointsIn(file("colour,x\n1,2\n")))
                .withMessageContaining("coordinates alone");
        assertThatIOException()
                .isThrownBy(() -> pointsIn(file("1,2\n3\n4,5\n")))
                .withMessageContaining("line 2");
        assertThatIOException()
                .isThrownBy(() -> pointsIn(file("x,y\n#DIV/0!,2\n4,5\n")))
                .withMessageContaining("line 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Grün", "grün.", "Total"})
    void aLikelySlipIsKeptAndDoubted(String name) throws IOException {
        assertThat(instanceIn(file(CLEAN)).doubt()).isEmpty();
        Instance instance = instanceIn(file(CLEAN + name + ",1,2"));
        assertThat(instance.names()).hasSize(3);
        assertThat(instance.doubt().orElseThrow()).contains(name);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments("", "is empty"),
                arguments("colour,x1\n", "line 1: no points follow"),
                arguments("Dear all\n", "line 1: found no row"),
                arguments(CLEAN + "\nred,1\n", "line 7: 'red,1' has 2 columns, but the header has 3"),
                arguments(CLEAN + "red,1,5,2,5\n", "decimal commas need semicolons"),
                arguments(CLEAN + "red,NaN,1\n", "line 6: column 2 holds 'NaN'"),
                arguments(CLEAN + "red,1f,1\n", "line 6: column 2 holds '1f'"),
                arguments(CLEAN + "red,\033[2J,1\n", "holds '?[2J'"),
                arguments(CLEAN + "red,,1\n", "line 6: column 2 is empty"),
                arguments(CLEAN + ",1,1\n", "line 6: the colour, in column 1, is empty"),
                arguments(CLEAN + "red,1e999,1\n", "line 6: '1e999' is too large"),
                arguments(CLEAN + "\"red,1,1\n", "line 6: the quotes"),
                arguments(CLEAN + "red,1\0,1\n", "line 6: holds a zero byte"),
                arguments("red,NA,NA\n" + ROWS, "line 1"),
                arguments("red,1.2.3,4\n" + ROWS, "line 1"),
                arguments("red,1\n" + ROWS, "but line 1 has 2"),
                arguments("red;1;2\n" + ROWS, "line 1"),
                arguments("red,,2\n" + ROWS, "line 1: column 2 is empty"),
                arguments("red;1,5;2\nred;1.5;2\n", "line 1: '1,5' has a comma, but line 2 has a decimal point"),
                arguments("red\t1,500\t2\n", "line 1: the comma in '1,500' may mark decimals or thousands"),
                arguments("1,0,2\n2,1,1\n", "could both be the colour"),
                arguments("x1,x2\n1,2\n", "no column holds the colour"),
                arguments("0.5,1.5\n", "no column holds the colour"),
                arguments("red" + ",1".repeat(10_001), "dimension must be from 1 to 10000"),
                arguments("1".repeat(Lines.LONGEST + 1), "line 1: is longer than the limit"),
                arguments("PK\3\4", "zip archive"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void aBrokenOrAmbiguousFileIsRefusedWithLineAndCause(String text, String message) {
        assertThatIOException().isThrownBy(() -> instanceIn(file(text))).withMessageContaining(message);
    }

    @Test
    void aFileBeyondTheHeapIsRefusedWithAdvice() throws IOException {
        Source source = Samples.pipe(new byte[0]);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> source.requireHeapSoFar(2, 1L << 40, 3))
                .withMessageContaining("-Xmx");
    }
}
