package dev.colourful.cli;

import dev.colourful.input.BadInputException;
import dev.colourful.report.StudyTables;
import dev.colourful.study.Sampler;
import dev.colourful.study.Study;
import dev.colourful.study.StudyFolder;
import dev.colourful.study.StudyPreset;
import dev.colourful.study.StudyRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reproduce",
        sortOptions = false,
        description = "Count iterations over many random instances, beside the paper's tables.")
final class ReproduceCommand extends Subcommand {
    private static final int MOST_THREADS = 4096;

    @Option(
            names = "--preset",
            paramLabel = "quick|paper",
            description = "paper: its dimensions and sample sizes. quick (default): a tenth of those, to d = 192.")
    StudyPreset preset = StudyPreset.QUICK;

    @Option(names = "--generators", split = ",", paramLabel = "G", description = "Default: G1 to G6.")
    @Nullable
    List<String> generators;

    @Option(
            names = "--algorithms",
            split = ",",
            paramLabel = "A",
            description = "Default: A1 to A7, and each rule on the class path.")
    @Nullable
    List<String> algorithms;

    @Option(names = "--dimensions", split = ",", paramLabel = "D", description = "Default: the preset's.")
    @Nullable
    List<Integer> dimensions;

    @Option(names = "--samples", paramLabel = "N", description = "Instances in each cell. Default: the preset's.")
    @Nullable
    Integer samples;

    @Option(names = "--seed", paramLabel = "S", description = "Decides every instance. Default: 1.")
    long seed = 1;

    @Option(names = "--angle", paramLabel = "RADIANS", description = "The tubes' angle (G2, G3). Default: pi/6.")
    @Nullable
    Double angle;

    @Option(
            names = "--tube-angles",
            split = ",",
            paramLabel = "RADIANS",
            description = "Also count on tubes of each of these angles. A whole preset does, from 0.48 to 0.03.")
    @Nullable
    List<Double> tubeAngles;

    @Option(names = "--spread", paramLabel = "RADIANS", description = "G6's spread. Default: 0.03/d.")
    @Nullable
    Double spread;

    @Option(
            names = "--jitter",
            paramLabel = "J",
            description = "Points of G4 and G5 lie J/d from their vertex. Default: 0.01.")
    @Nullable
    Double jitter;

    @Option(
            names = "--init",
            paramLabel = "first|sweep",
            description =
                    "Start from each colour's first point (default), or from the simplex of A4's first iteration.")
    Init init = Init.FIRST;

    @Option(names = "--paper-variants", description = "Run A1 to A6 as the paper has them, not their -fast variants.")
    boolean paperVariants;

    @Option(
            names = "--backend",
            paramLabel = "B",
            completionCandidates = Choices.OfBackend.class,
            description = "${COMPLETION-CANDIDATES}. Default: ejml, and from d = 48 openblas if it loads.")
    @Nullable
    String backend;

    @Option(names = "--max-iterations", paramLabel = "N", description = "The limit of one solve. Default: 10 million.")
    @Nullable
    Long iterationLimit;

    @Option(
            names = "--budget",
            paramLabel = "BILLIONS",
            description = "Operations for each cell that the paper found too large. Default: the preset's.")
    @Nullable
    Double budget;

    @Mixin
    FolderOptions place;

    @Option(names = "--threads", paramLabel = "N", description = "Instances solved at once. Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Override
    public Integer call() throws IOException, InterruptedException, ExecutionException {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
        }
        Path folder = place.folder("reproduction-", "");
        Study study = open(folder);
        warnOfRefusedProviders();
        err().println("Saving to " + folder + " every few seconds; --resume goes on from there.");
        new Sampler(study, folder, () -> StudyTables.write(study, folder)).run(threads, err());
        out().print(StudyTables.cells(study) + "\n" + StudyTables.summary(study));
        if (study.isComplete()) {
            report(folder);
        }
        return ExitCode.DONE;
    }

    private Study open(Path folder) throws IOException {
        StudyRequest request = new StudyRequest(
                preset,
                generators,
                algorithms,
                dimensions,
                samples,
                seed,
                angle,
                spread,
                jitter,
                init == Init.SWEEP,
                paperVariants,
                backend,
                iterationLimit,
                budget,
                tubeAngles);
        if (place.resume && StudyFolder.holdsStudy(folder)) {
            return StudyFolder.resume(folder, FolderOptions.restatesThePlan(spec) ? request : null, place.namedShard());
        }
        return StudyFolder.create(folder, request.plan(), place.shard());
    }
}
