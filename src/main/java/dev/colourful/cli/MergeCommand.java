package dev.colourful.cli;

import dev.colourful.report.StudyTables;
import dev.colourful.run.store.Merger;
import dev.colourful.run.store.RunRecord;
import dev.colourful.study.Study;
import dev.colourful.study.StudyFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "merge", description = "Join the folders of the shards of one run, or of one reproduce.")
final class MergeCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The shards' folders, which are left as they are.")
    List<Path> shards;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "A new folder for the whole.")
    @SuppressWarnings("NullAway.Init") // a required option
    Path out;

    @Override
    public Integer call() throws IOException {
        if (!StudyFolder.holdsStudy(shards.get(0))) {
            return mergeRuns();
        }
        Study study = StudyFolder.merge(shards, out);
        StudyTables.write(study, out);
        out().print(StudyTables.summary(study));
        report(out);
        return ExitCode.DONE;
    }

    private int mergeRuns() throws IOException {
        Map<Path, RunRecord> runs = Merger.merge(shards, out);
        int held = runs.values().stream().mapToInt(run -> run.shards().size()).sum();
        int all = runs.values().iterator().next().shardCount();
        if (held < all) {
            note("this is only " + held + " of the run's " + all + " shards");
        }
        return conclude(runs, out);
    }
}
