package dev.colourful.cli;

import dev.colourful.cli.answers.AnswerFile;
import dev.colourful.files.Instance;
import dev.colourful.files.Source;
import dev.colourful.files.WrittenNumbers;
import dev.colourful.input.BadInputException;
import dev.colourful.problem.Heap;
import dev.colourful.solver.applications.Verification.Verdict;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntToLongFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "verify", sortOptions = false, description = "Check an answer of solve against its instance.")
final class VerifyCommand extends InstanceCommand {
    @Parameters(
            index = "1",
            paramLabel = "SOLUTION.json",
            description = "The output of solve --json, whose target counts unless --target is given.")
    Path answer;

    @Option(
            names = "--exact",
            description = "Also prove it: by a bound on rounding, or where that cannot decide, in integers.")
    boolean exact;

    @Mixin
    GeneratorOptions.InPlaceOfFile generated;

    @Override
    public Integer call() throws IOException {
        if (file.equals(answer)) {
            throw new BadInputException("the instance and the solution cannot both be " + answer);
        }
        int cores = Runtime.getRuntime().availableProcessors();
        WrittenNumbers written = new WrittenNumbers(exact);
        double[] target = target(written);
        // The chosen points, and the same less the target.
        IntToLongFunction workspace = d -> 2L * Double.BYTES * (d + 1) * (d + 1) + (exact ? Heap.proofBytes(d) : 0);
        Instance instance = generated.open(this, cores, workspace, written);
        Verdict verdict;
        try (Source source = Source.open(answer)) {
            instance.checkValues();
            verdict = instance.read(() -> new AnswerFile(source, instance, written).verify(target, exact, timeLimit()));
        }
        written.report(this::warn);
        out().println(String.join(System.lineSeparator(), verdict.lines()) + written.caveat());
        if (!verdict.passed() && generated.dimension != null) {
            note("the instance is that of --seed " + generated.seed
                    + "; give the same --seed, --angle and --spread as to solve");
        }
        return verdict.passed() ? ExitCode.DONE : ExitCode.NO;
    }
}
