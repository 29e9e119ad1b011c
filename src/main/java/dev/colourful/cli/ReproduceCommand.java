package dev.colourful.cli;

import dev.colourful.input.BadInputException;
import dev.colourful.report.StudyTables;
import dev.colourful.study.Sampler;
import dev.colourful.study.Study;
import dev.colourful.study.StudyFolder;
import dev.colourful.study.StudyRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reproduce",
        sortOptions = false,
        description = "Count iterations over many random instances, beside the paper's tables.")
final class ReproduceCommand extends Subcommand {
    private static final int MOST_THREADS = 4096;

    @Mixin
    StudyRequest request;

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
        Study study = place.resume && StudyFolder.holdsStudy(folder)
                ? StudyFolder.resume(folder, FolderOptions.restatesThePlan(spec) ? request : null, place.namedShard())
                : StudyFolder.create(folder, request.plan(), place.shard());
        warnOfRefusedProviders();
        err().println("Saving to " + folder + " every few seconds; --resume goes on from there.");
        new Sampler(study, folder, () -> StudyTables.write(study, folder)).run(threads, err());
        out().print(StudyTables.cells(study) + "\n" + StudyTables.summary(study));
        if (study.isComplete()) {
            report(folder);
        }
        return ExitCode.DONE;
    }
}
