package dev.colourful.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.solver.WholeNumbers;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Points that once got a false proof, a false yes or no answer, each with its right answer. */
class PointCasesTest {
    private static final String CASES = "src/test/resources/cases/points/";

    @TempDir
    Path folder;

    private int code;

    /** Standard output and error together, with runs of spaces as one. */
    private String run(String line) {
        StringWriter text = new StringWriter();
        PrintWriter both = new PrintWriter(text, true);
        code = Main.execute(both, both, line.replace("@", CASES).split(" +"));
        return text.toString().replaceAll("\\s+", " ");
    }

    private Path write(double[][][] points) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int c = 0; c < points.length; c++) {
            for (double[] point : points[c]) {
                text.append("c").append(c);
                Arrays.stream(point).forEach(x -> text.append(',').append(x));
                text.append('\n');
            }
        }
        return Files.writeString(folder.resolve("points.csv"), text);
    }

    private String verified(Object instance, String options) throws IOException {
        Path answer = Files.writeString(folder.resolve("answer.json"), run("solve " + instance + " --json " + options));
        return run("verify " + instance + " " + answer + " --exact");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            solve @timestamps.csv --target 1700000000000000000    | 0 | line 2: '1700000000000000001' is read as the nearest.* not proved.; this is about the numbers as rounded
            solve @timestamps.csv --target 17e17 --json           | 0 | .rounded. : true.* .proved. : false
            solve @timestamps.csv --target 17e17 --exact          | 2 | line 2: '1700000000000000001' is a whole number that a double cannot
            depth @timestamps.csv                                 | 0 | the answer is about that number; 2 values are rounded so 0 $
            tverberg @timestamps.csv --columns x --parts 2        | 2 | is read as the nearest double.* need .* 3 points
            solve @huge-whole.csv --target 0,9007199254740993     | 1 | --target: '9007199254740993' is read as.* no solution exists.* may be false of them as written
            depth @huge-whole.csv --target 0,9007199254740993     | 0 | --target: '9007199254740993' is read as
            verify @huge-whole.csv - --target 9007199254740993 --exact | 2 | --target: '9007199254740993' is a whole number that
            solve @printed-by-node.csv                            | 0 | ^warning: line 2: '12345678901234567000' is read as.* not proved.; this is about
            solve @printed-by-java.csv                            | 0 | ^warning: line 2: '123456789012345670000.000000' is read as.* not proved.; this is about
            verify @large.csv @large-answer-after-jq.json         | 0 | answer's target.0.: '12345678901234567000' is read as.* passed in floating point.* as rounded
            solve @thousands-points.csv --complete                | 1 | ^warning: line 2: '1.200' is read as 1.2, but may be 1200
            solve @thousands-reference.csv --complete             | 0 | ^solved.* .proved.
            solve @thousands-spaces.csv                           | 2 | line 2: column 2 holds '1\\p{Zs}200', .* without thousands separators $
            depth @five.csv --uncoloured                          | 0 | ^note: .* a yes or no.* 1 $
            solve @square.csv --uncoloured --target 3,0           | 1 | ^outside-core: no solution exists: the target is outside the hull of all the points (?!.*colour)
            depth @subnormal-exact-d3.csv --time-limit 1e-9       | 2 | ^limit: stopped at the time limit
            verify @large.csv @large-answer-after-jq.json --time-limit 1e-9 | 2 | limit: stopped at the time limit
            tverberg examples/tverberg-d2.csv --parts 3 --time-limit 1e-9   | 1 | ^limit: stopped at the time limit of 1.0E-9 s
            tverberg examples/tverberg-d2.csv --parts 3 --time-limit 1e99   | 0 | ^solved
            depth @subnormal-exact-d3.csv --time-limit 0          | 2 | must be positive
            solve @huge-whole.csv --target 0,1e23                 | 1 | --target: '1e23' is read as the nearest double, '99999999999999991611392'
            solve @huge-whole.csv --target 0,x                    | 2 | --target: 'x' is not a number
            solve @row-and-col.csv                                | 0 | column 2 .'row'. is taken for row names and left out.* dimension 1,
            solve @row-and-col.csv --json                         | 0 | 'row'.* .dimension. : 1,
            solve @row-and-col.csv --columns row,col              | 1 | no solution exists.* dimension 2,
            solve @huge-whole.csv --complete                      | 1 | ^outside-core: no solution exists
            solve @huge-whole.csv                                 | 1 | ^outside-core: no solution exists
            solve @subnormal-exact-d3.csv --exact                 | 0 | ^solved.* .proved.
            depth @subnormal-exact-d3.csv                         | 0 | ^4 $
            solve @plain-cloud.csv                                | 2 | hull of all the points holds the target, give --uncoloured
            solve @plain-cloud.csv --uncoloured                   | 0 | ^solved.* .proved.
            solve @plain-cloud.csv --uncoloured --target 3,3      | 1 | no solution exists
            solve @one-colour.csv                                 | 1 | only one colour.* give --uncoloured, and --columns
            solve @one-colour.csv --uncoloured --columns x,y      | 0 | ^solved.* .proved.
            solve @one-colour.csv --uncoloured --colour-column 1  | 2 | not both
            solve G1 --dimension 3 --uncoloured                   | 2 | is for a file
            """)
    void eachGivesItsRightAnswer(String line, int exit, String pattern) {
        assertThat(run(line)).containsPattern(pattern);
        assertThat(code).isEqualTo(exit);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9007199254740993.0       | warning: line 1: .* nearest double, '9007199254740992'
            -9007199254740993        | warning: line 1: .* nearest double, '-9007199254740992'
            9.007199254740993e15     | warning: line 1: .* nearest double, '9007199254740992'
            4503599627370497.5       | warning: line 1: .* nearest double, '4503599627370498'
            1.00000000000000000001   | warning: line 1: .* nearest double, '1'
            0.50000000000000000001   | warning: line 1: .* nearest double, '0.5'
            1e-99999999999           | warning: line 1: .* nearest double, '0'
            0e99999999999            | solved
            9007199254740994         | solved
            1e22                     | solved
            4.125000000000000000e+00 | solved
            0.1                      | solved
            """)
    void aNumberThatWouldPassForExactIsNamed(String number, String start) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "a," + number + "\nb,-1\n");
        assertThat(run("solve " + file)).containsPattern("^" + start);
    }

    /** A slash ends a row. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a;1,200/b;-3                       | ^warning: line 1: '1,200' is read as 1.2, but may be 1200
            a\t5/b\t-10.000                    | ^warning: line 2: '-10.000' is read as -10, but may be -10000
            a;1.200/b;-3.5                     | ^solved
            a;1,200/b;-0,125                   | ^solved
            a,1.200/b,-3                       | ^solved
            colour;x/a;5/a;6/b;-1'200          | line 4: column 2 holds '-1'200', .* without thousands separators
            x;y;z/a;1.200.000;1/b;-2.000.000;2 | line 2: column 2 holds '1.200.000', .* without thousands separators
            1 200;1;5/2 400;2;-5               | '1 200' is read as a colour
            """)
    void aMarkThatMayGroupThousandsIsNamed(String table, String pattern) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), table.replace('/', '\n') + "\n");
        assertThat(run("solve " + file)).containsPattern(pattern);
    }

    /** Two points that miss narrowly, among others whose integers are too long for a proof that nobody asked for. */
    @Test
    void wholeNumbersThatAreCheaplyShownToMissAreNeverSolved() throws IOException {
        Random random = new Random(1);
        double[][][] points = new double[161][1][160];
        Arrays.stream(points)
                .forEach(x -> Arrays.setAll(
                        x[0], k -> Math.rint(random.nextGaussian() * Math.pow(10, random.nextInt(3, 135)))));
        System.arraycopy(WholeNumbers.narrowMiss(160), 0, points, 0, 2);
        assertThat(run("solve " + write(Arrays.copyOf(points, 160)))).contains("no solution exists");
        for (int colours : new int[] {160, 161}) {
            assertThat(run("solve --time-limit 0.2 " + write(Arrays.copyOf(points, colours))))
                    .doesNotStartWith("solved");
        }
    }

    @Test
    void depthDecidesLongIntegersAndManyColours() throws IOException {
        Random random = new Random(1);
        double[][][] wide = new double[65][1][64];
        Arrays.stream(wide)
                .forEach(x ->
                        Arrays.setAll(x[0], k -> random.nextGaussian() * Math.pow(10, random.nextInt(-300, 100))));
        Arrays.stream(wide).forEach(x -> x[0][0] = 1e99);
        assertThat(run("depth " + write(wide))).endsWith(" 0 ");

        double[][][] many = new double[20_000][1][];
        Arrays.setAll(many, c -> new double[][] {{1, Math.cos(c / 1e4), Math.sin(c / 1e4)}});
        many[0] = new double[][] {{1, 0, 0}, {-1, -0.5, -0.7}};
        assertThat(run("depth --list " + write(many))).startsWith("2,1,1,").endsWith("solutions: 1 ");
    }

    /** A semicolon ends a row. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            index,x;3,1;4,-2;9,0  | 'index'. is taken for row names and left out
            point,x;-3,1;4,-2;9,0 | 'point'. is left out for its heading
            ,x;3,1;4,-2;9,0       | column 1 is taken for row names and left out
            x,note;1,5;-2,7;0,1   | 'note'. is taken for notes and left out
            """)
    void everyColumnThatIsLeftOutIsNamed(String table, String pattern) throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), table.replace(';', '\n') + "\n");
        assertThat(run("tverberg --parts 2 " + file)).containsPattern(pattern);
    }

    @Test
    void aColumnThatIsFilledOnlyLateIsNamed() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "a,,1\nb,,-1\n".repeat(100) + "b,7,2\n");
        assertThat(run("solve --skip-missing " + file)).contains("column 2 starts empty", "line 201");
    }

    @Test
    void anAnswersTargetIsNotRoundedForAProof() throws IOException {
        Path answer = Files.writeString(folder.resolve("a.json"), "{\"target\": [0, 9007199254740993]}");
        assertThat(run("verify --exact @huge-whole.csv " + answer))
                .contains("target[1]: '9007199254740993' is a whole number that");
    }

    @Test
    void fewPointsInManyDimensionsGetAProvedNo() throws IOException {
        for (double[][][] points : new double[][][][] {WholeNumbers.narrowMiss(100), WholeNumbers.chain(220)}) {
            assertThat(verified(write(points), "--complete"))
                    .contains("passed in exact arithmetic: no solution exists");
            assertThat(code).isZero();
        }
    }

    @Test
    void theSolutionAmongSubnormalsIsVerified() throws IOException {
        assertThat(verified("@subnormal-exact-d3.csv", "--exact")).contains("passed in exact arithmetic");
        assertThat(code).isZero();
    }

    @Test
    void aColumnOfTotalsIsProvedOrEndsAtTheLimit() throws IOException {
        Path file = write(WholeNumbers.symmetric(150, true, 1));
        assertThat(run("solve " + file)).containsPattern("^solved.* .proved.");
        assertThat(run("solve --time-limit 2 " + file)).containsPattern("^(solved|limit): ");
    }

    /** Unlimited, this takes far longer; the test does not ask how soon the limit is met. */
    @Test
    void aLongProofEndsAtTheLimit() throws IOException {
        Random random = new Random(1);
        double[][][] points = new double[25][2][24];
        Arrays.stream(points)
                .flatMap(Arrays::stream)
                .forEach(x -> Arrays.setAll(x, k -> random.nextGaussian() * Math.pow(10, random.nextInt(-300, 100))));
        assertThat(run("solve --exact --time-limit 0.1 " + write(points)))
                .containsPattern("limit: .*time limit of 0.1 s");
        assertThat(code).isEqualTo(ExitCode.NO);
    }
}
