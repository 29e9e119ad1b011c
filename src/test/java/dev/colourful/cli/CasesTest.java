package dev.colourful.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.analysis.Fits;
import dev.colourful.analysis.Growth;
import dev.colourful.analysis.Order;
import dev.colourful.analysis.Results;
import dev.colourful.files.PointFiles;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small inputs that were once misread, each with its right answer. The commands run in the folder of the cases. */
class CasesTest {
    private static final String CASES = "src/test/resources/cases/";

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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        fit @results/before-after.md --expect 1               | 1 | Before 3 ns · n² 3 2.00 .* After 30 ns · n 5 1.00
        compare @results/before-after.md                      | 0 | Against Before, After is faster in 2 of 3 cells
        compare @results/before-after.md --markdown           | 0 | ^## What changed.* Index.build . n² . n
        fit @results/three-sizes.txt --expect 1               | 1 | 2.00 above
        fit @results/constant-plus-square.txt --expect 1      | 1 | 400 ns . 1 ns · n² .* above
        fit @results/constant-plus-linear.txt --expect 1      | 0 | 24 µs . 530 ns · n .* consistent
        fit @results/classes.json --json                      | 0 | h. : .1.,.*h. : .log n.,.*h. : .n.,.*h. : .n log n.,.*h. : .n.2.,
        fit @results/classes.json --at-most O(n^2)            | 0 | Every series is
        fit @results/classes.json --at-most nlogn             | 1 | grows faster than O.n log n.: org.example.Growth.pairs
        fit @results/log2-size.txt --param log2Size --at-most 4 | 1 | grows faster .* Fft.forward .exponential
        compare @results/two-jdks/jdk-17 @results/two-jdks/jdk-21 | 0 | ^What changed.* unchanged in 12.* Text.join .* 2.0 times faster.* Maps.put .* 1.4 times slower
        fit @results/csv-in-markdown.md                       | 0 | · n 4 1.00
        fit @results/prefixed.log                             | 0 | Codec over size .* pack .* · n 4 1.00
        fit @results/logger.log                               | 0 | Codec over size .* pack .* · n 4 1.00
        fit @results/packed.json.gz                           | 0 | · n 4 1.00
        fit @results/no-header                                | 0 | tree.txt: left out .* no header
        fit @results/log2-size.txt                            | 0 | looks like a logarithm; --param '2.log2Size'
        fit @results/log2-size.txt --param 2^log2Size         | 0 | · n 5 1.00
        fit @results/google-benchmark.json                    | 2 | Google Benchmark
        fit @results/linear-joiner.csv --at-most n            | 0 | n, up to a logarithm.* the power alone decided.* Every series is O.n., up to a logarithm
        fit @results/linear-cache-drift.csv --at-most n       | 0 | n, up to a logarithm.* work profiler
        fit @results/tree-lookup.csv --at-most logn           | 0 | 1, up to a logarithm
        fit @results/flat-after.csv --at-most logn            | 0 | 1, up to a logarithm
        compare @results/flat-before.csv @results/flat-after.csv | 0 | ^(?!.*growth).* faster in 4 of 4 cells(.*? times faster){4}
        fit @results/clean-quadratic.csv --at-most n^2        | 0 | · n² . lower terms
        fit @results/clean-quadratic.csv --at-most nlogn      | 1 | grows faster
        fit @results/sort-past-cache.csv --at-most nlogn      | 0 | Every series is
        fit @results/linear-huge-advice.csv --at-most n --json | 0 | ^(?!.*sizeToAdd).*Every series is
        fit @results/threads.csv --param threads              | 0 | 5.03 ms on 1 thread and 5.03 ms on 8.* 7.98 times the throughput
        fit @results/trimmed-zeros.md                         | 0 | Order over size .* sort .* 3 1.11
        fit @results/marked-score.md                          | 0 | 10 ns · n 3 1.00
        fit @results/fenced-csv.md                            | 0 | 2.5 ns · n 4 1.00
        fit @results/no-name-column.txt                       | 2 | line 2: the table has no column headed Benchmark
        fit @results/latex.tex                                | 2 | a LaTeX table
        fit @results/no-table.log                             | 2 | the log ends before JMH's table
        fit @results/product-plain.txt                        | 2 | cannot read the shapes '100x100;100x100'.* as a number
        fit @results/size-per-class.csv                       | 2 | each benchmark has only one depth
        compare @results/product-plain.txt @results/product-native.txt | 2 | --a PlainProduct.times --b NativeProduct.times would compare them
        compare @results/product-plain.txt @results/product-native.txt --a PlainProduct.times --b NativeProduct.times | 0 | faster in 5 of 5 cells
        solve @points/odd-sum.csv --complete                  | 1 | no solution exists
        solve @points/which-subset.csv --complete             | 0 | .proved.* item3 2 .* item4 1 .* item5 1
        solve @points/fill-value.csv --complete               | 1 | -3.4028235e38, which looks like a no-data value.* no solution exists
        solve @points/ids-with-gaps.csv --target 0,0          | 0 | 'point_id'. is taken for identifiers.* solved
        tverberg @points/objectid.csv --parts 2               | 0 | share the point .[^,]*,[^,]*. part 1
        solve @points/id-is-the-colour.csv --target 0,0       | 0 | weight 1 1 \\S+ 2 2 \\S+ 3 2 \\S+ $
        solve @points/mean-row.csv                            | 0 | 'Mean' is read as a colour
        solve @points/percent.csv                             | 0 | --target takes 4 for 4%.* solved
        solve @points/points.mat                              | 2 | is a MATLAB file; export
        """)
    void eachGivesItsRightAnswer(String line, int exit, String pattern) {
        assertThat(run(line)).containsPattern(pattern);
        assertThat(code).isEqualTo(exit);
    }

    @ParameterizedTest
    @ValueSource(strings = {"accounting", "numpy-repr", "wrapped-heading", "percent"})
    void aDressedTableIsTheCleanOne(String name) throws IOException {
        assertThat(PointFiles.readInstance(Path.of(CASES, "points", name + ".csv"))
                        .points())
                .isDeepEqualTo(PointFiles.readInstance(Path.of(CASES, "points", "ids-with-gaps.csv"))
                        .points());
    }

    /** A semicolon ends a row. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        tag,x,y;3,.5,1;4,-2,1;9,1,-3;12,2,2;15,-1,-1;16,0,3      | 'tag'. are different whole numbers
        tag,x,y;31,.5,1;4,-2,1;90,1,-3;12,2,2;5,-1,-1;16,0,3     | 'tag'. are different whole numbers
        pipe_id,y;1.5,1;-2.5,1;1.25,-3;2.5,2;7.5,1               | 'pipe_id'. is headed like identifiers, but is read as data
        x,y;1,2;-4,5;8,-1;2,3;7,9                                | line 6 .* holds the totals
        x,y;1,2;-4,5;8,-1;3,2;2,2                                | line 6 .* holds the means
        x,y;1,2;-9999,5;8,-1;3,2                                 | holds -9999, which looks like a no-data value
        x,y;1%,2;0.04,5;8%,-1;3%,2                               | percentages stand among plain numbers
        """)
    void whatMayNotBeDataIsNamed(String table, String pattern) throws IOException {
        assertThat(run("tverberg --parts 2 "
                        + Files.writeString(folder.resolve("t.csv"), table.replace(';', '\n') + "\n")))
                .containsPattern(pattern);
    }

    @Test
    void aReportOfTwoJvmsOpensWithWhatChanged() throws IOException {
        run("report @results/two-jdks --out " + folder);
        assertThat(Files.readString(folder.resolve("report.md")).split("\n## ", -1)[1])
                .containsSubsequence(
                        "faster in 2 of 16 cells, slower in 2 and unchanged in 12",
                        "Text.join",
                        "2.0 times faster",
                        "Maps.put",
                        "1.4 times slower");
    }

    @Test
    void aGzipFileThatIsCutShortIsNamed() throws IOException {
        byte[] whole = Files.readAllBytes(Path.of(CASES, "results", "packed.json.gz"));
        assertThat(run("fit " + Files.write(folder.resolve("cut.json.gz"), Arrays.copyOf(whole, whole.length / 2))))
                .contains("cut.json.gz: the gzip file is cut short");
    }

    private static List<Order> candidates(String benchmark) throws IOException {
        return Fits.of(Results.read(List.of(Path.of("examples", "growth", "results.json"))), null).all().stream()
                .filter(fit -> fit.series().key().shortName().endsWith("." + benchmark))
                .flatMap(fit -> Growth.of(fit).orders().stream())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"hashLookup, O(1)", "binarySearch, log n", "sum, n", "sort, n log n", "insertionSort, n^2"})
    void aTextbookBenchmarkGetsItsClassOrAPairThatHoldsIt(String benchmark, String textbook) throws IOException {
        assertThat(candidates(benchmark)).hasSizeLessThanOrEqualTo(2).contains(Order.parse(textbook));
    }
}
