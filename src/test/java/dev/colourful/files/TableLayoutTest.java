package dev.colourful.files;

import static dev.colourful.files.Samples.file;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables a slash ends a line, and an apostrophe stands for a double quote. */
class TableLayoutTest {
    private static final double[][] POINTS = {{0.5, 1}, {6.5, 4}, {2.5, 7}};
    private static final String SURVEY = "site,kind,x,y,depth/n,a,0.5,1,NA/e,a,6.5,4,/s,b,2.5,7,3";

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'x' 'y'/'1' 0.5 1/'2' 6.5 4/'3' 2.5 7",
                "'x' 'y'/'14' 0.5 1/'3' 6.5 4/'8' 2.5 7",
                "'x' 'y'/'New York' 0.5 1/'Rome' 6.5 4/'Oslo' 2.5 7",
                "x y/1 0.5 1/2 6.5 4/3 2.5 7",
                "x\ty/14\t0.5\t1/3\t6.5\t4/8\t2.5\t7",
                "'','x','y'/'1',0.5,1/'2',6.5,4/'3',2.5,7",
                "'';'x';'y'/'Rome';0,5;1/'Oslo';6,5;4/'Bern';2,5;7",
                "rownames,x,y/1,0.5,1/2,6.5,4/3,2.5,7",
                "rownames,x,y/-,kg,cm/1,0.5,1/2,6.5,4/3,2.5,7",
                "...1,x,y/1,0.5,1/2,6.5,4/3,2.5,7",
                ",0,1/0,0.5,1/1,6.5,4/2,2.5,7",
                ",Unnamed: 0,0,1/0,0,0.5,1/1,1,6.5,4/2,2,2.5,7",
                "Unnamed: 0.1,Unnamed: 0,x,y/0,0,0.5,1/1,1,6.5,4/2,2,2.5,7"
            })
    void rowNamesAreNamedAndNeverACoordinate(String text) throws IOException {
        assertThat(points(text, TableLayout.UNSTATED)).isEqualTo(POINTS);
        assertThat(warnings).isNotEmpty().allMatch(warning -> warning.contains("is taken for row names and left out"));
    }

    @Test
    void anXBesideAYIsACoordinate() throws IOException {
        assertThat(points("X,Y/0.5,1/6.5,4/2.5,7", TableLayout.UNSTATED)).isEqualTo(POINTS);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'colour' 'x' 'y'/'1' 'a' 0.5 1/'2' 'a' 6.5 4/'3' 'b' 2.5 7",
                "'x' 'y' 'kind'/'p' 0.5 1 'a'/'q' 6.5 4 'a'/'r' 2.5 7 'b'",
                "colour,x,y/1,a,0.5,1/2,a,6.5,4/3,b,2.5,7",
                "'','x','y','kind'/'p',0.5,1,'a'/'q',6.5,4,'a'/'r',2.5,7,'b'",
                "X,kind,x,y/1,a,0.5,1/2,a,6.5,4/3,b,2.5,7",
                ",0,1,kind/0,0.5,1,a/1,6.5,4,a/2,2.5,7,b",
                ",x,y/a,0.5,1/a,6.5,4/b,2.5,7"
            })
    void rowNamesAreNotTheColourEither(String text) throws IOException {
        assertIsTheSample(instance(text, TableLayout.UNSTATED));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            X,x,y/1,0.5,1/2,6.5,4/3,2.5,7   | 3 | 2 | taken for R's row names
            X,Y/1,0.5/2,6.5/3,2.5           | 3 | 2 | only count the rows
            no,x,y/1,0.5,1/2,6.5,4/3,2.5,7  | 3 | 2 | taken for identifiers
            at,x,y/1,0.5,1/2,6.5,4/3,2.5,7  | 3 | 3 | --columns x,y leaves
            0.5,1,0/6.5,4,1/2.5,7,2         | 3 | 3 | --columns 1,2 leaves
            0,1/0.5,1/6.5,4/2.5,7           | 4 | 2 | --header or --no-header
            x y/14 0.5 1/3 6.5 4/8 2.5 7    | 3 | 3 | give --header
            """)
    void aDoubtfulReadingGetsAWarning(String text, int rows, int d, String warning) throws IOException {
        assertThat(points(text, TableLayout.UNSTATED)).hasDimensions(rows, d);
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,x,y/ann,1,5/bob,-1,2/eve,2,5  | column 3 ('y')
            x,y,z/1,4,5/-1,2,2/2,0,5         | column 3 ('z')
            set,x,y/7,0.5,1.5/7,6.5,4/8,2,7  | column 1 ('set')
            """)
    void aHeadedColumnIsNotTakenForTheColourInSilence(String text, String column) throws IOException {
        assertThat(instance(text, TableLayout.UNSTATED).names()).hasSize(2);
        assertThat(warnings).last().asString().startsWith(column + " is taken for the colour");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"0,1/0.5,1/6.5,4/2.5,7", "Rain/2019,2020/0.5,1/6.5,4/2.5,7", "x y/14 0.5 1/3 6.5 4/8 2.5 7"})
    void aHeaderMayBeStated(String text) throws IOException {
        assertThat(points(text, new TableLayout(List.of(), null, true, false))).isEqualTo(POINTS);
        assertThat(warnings).allMatch(warning -> warning.contains("is taken for row names"));
    }

    @Test
    void aHeaderMayBeDenied() throws IOException {
        assertThat(points("0,1/2,5", new TableLayout(List.of(), null, false, false)))
                .isEqualTo(new double[][] {{0, 1}, {2, 5}});
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"x y, kind", "X Y, 2", "3-4, KIND", "3 y, kind"})
    void columnsAreChosenByHeadingOrPosition(String columns, String colour) throws IOException {
        List<String> chosen = List.of(columns.split(" "));
        assertIsTheSample(instance(SURVEY, new TableLayout(chosen, colour, null, false)));
        assertThat(points(SURVEY, new TableLayout(chosen, null, null, false))).isEqualTo(POINTS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    |      | columns 1 ('site'), 2 ('kind') hold text; choose the colour with --colour-column
                    | kind | column 1 ('site') holds text; choose the coordinates with --columns x,y,depth
            x z     | kind | --columns 'z' names no column; the table has columns 1 ('site'), 2
            4-9     | kind | names no column
            x 3     | kind | names a column twice
            x y     | y    | not one of --columns
            x depth | kind | missing in 2 of 3 rows: 2 in column 5 ('depth'); --skip-missing
            """)
    void aRefusalNamesTheColumnsAndTheOption(String columns, String colour, String message) {
        TableLayout layout =
                new TableLayout(columns == null ? List.of() : List.of(columns.split(" ")), colour, null, false);
        assertThatIOException().isThrownBy(() -> instance(SURVEY, layout)).withMessageContaining(message);
    }

    @Test
    void rowsWithGapsAreLeftOutOnRequest() throws IOException {
        String text = "u,v,kind/NA,2,a/0.5,1,a/6.5,4,a/3,,b/1,1,/2.5,7,b";
        assertIsTheSample(instance(text, new TableLayout(List.of(), null, null, true)));
        assertThat(warnings).singleElement().asString().contains("left out 3 of 6 rows");
    }

    private static void assertIsTheSample(Instance instance) throws IOException {
        assertThat(instance.names()).containsExactly("a", "b");
        assertThat(instance.points()).isEqualTo(new double[][][] {{POINTS[0], POINTS[1]}, {POINTS[2]}});
    }

    private double[][] points(String text, TableLayout layout) throws IOException {
        return PointFiles.readPoints(table(text), layout, new WrittenNumbers(false), warnings::add);
    }

    private Instance instance(String text, TableLayout layout) throws IOException {
        return PointFiles.readInstance(table(text), layout, new WrittenNumbers(false), warnings::add);
    }

    private static Source table(String text) throws IOException {
        return file(text.replace('/', '\n').replace('\'', '"'));
    }
}
