package dev.colourful.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.cli.Main.WatchedStream;
import dev.colourful.input.BadInputException;
import dev.colourful.support.AtomicFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ForkJoinPool;
import org.apache.commons.io.output.BrokenOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

class FailuresTest {
    @Command
    private static final class Trial implements Callable<Object> {
        @SuppressWarnings("UnusedVariable") // the advice looks for the option
        @Option(names = "--resume")
        boolean resume;

        private final Callable<?> work;

        Trial(Callable<?> work) {
            this.work = work;
        }

        @Override
        public Object call() throws Exception {
            return work.call();
        }
    }

    private final StringWriter err = new StringWriter();

    private int run(boolean showsStack, Callable<?> work) {
        return Commands.execute(
                new Trial(work), new PrintWriter(Writer.nullWriter()), new Failures(new PrintWriter(err), showsStack));
    }

    @Test
    void aBugIsNeitherANoNorBadInput() {
        assertThat(run(false, () -> List.of(1).subList(0, 2))).isEqualTo(3);
        assertThat(run(false, () -> Integer.parseInt("ten"))).isEqualTo(3);
        assertThat(err.toString().lines()).hasSize(2).allMatch(line -> line.endsWith("--stack-trace shows where"));
    }

    @Test
    void badInputIsKnownWithoutItsStackTraceAndFromAnyThread() {
        BadInputException bare = new BadInputException("unknown algorithm");
        bare.setStackTrace(new StackTraceElement[0]);
        assertThat(run(
                        false,
                        () -> ForkJoinPool.commonPool()
                                .submit(() -> {
                                    throw bare;
                                })
                                .join()))
                .isEqualTo(2);
        assertThat(err.toString().lines()).containsExactly("error: unknown algorithm");
    }

    @Test
    void theStackIsShownOnRequest() {
        assertThat(run(true, () -> Integer.parseInt("ten"))).isEqualTo(3);
        assertThat(err.toString()).contains("at dev.colourful.cli.FailuresTest");
    }

    @Test
    void anErrorOfTheJvmIsAFaultToo() {
        PrintWriter overflowing = new PrintWriter(Writer.nullWriter()) {
            @Override
            public void println(String line) {
                throw new StackOverflowError();
            }
        };
        assertThat(Main.execute(overflowing, new PrintWriter(err), "--version", "--stack-trace"))
                .isEqualTo(3);
        assertThat(err.toString()).contains("StackOverflowError", "at dev.colourful.cli.Main");
    }

    @Test
    void aFullDiskNamesTheFileAndHowToResume(@TempDir Path folder) throws IOException {
        Path record = Files.writeString(folder.resolve("run.json"), "kept");
        int code = run(false, () -> {
            AtomicFile.write(record, out -> {
                throw new IOException("No space left on device");
            });
            return 0;
        });
        assertThat(code).isEqualTo(2);
        assertThat(err.toString())
                .contains(record + ": cannot be written: No space left", "--resume with the same --out");
        assertThat(record).hasContent("kept");
    }

    @ParameterizedTest
    @CsvSource({
        "--version, No space left, 2",
        "solve examples/plane-d2.csv --backend ejml, No space left, 2",
        "--help, Broken pipe, 0"
    })
    void lostStandardOutputIsAFailureUnlessTheReaderLeft(String line, String reason, int code) {
        WatchedStream out = new WatchedStream(new BrokenOutputStream((Throwable) new IOException(reason)));
        assertThat(Main.execute(
                        out,
                        new PrintWriter(out, true, StandardCharsets.UTF_8),
                        new PrintWriter(err, true),
                        line.split(" ")))
                .isEqualTo(code);
        assertThat(err.toString().contains("cannot write standard output: " + reason))
                .isEqualTo(code == 2);
    }
}
