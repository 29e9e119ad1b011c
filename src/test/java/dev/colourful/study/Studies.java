package dev.colourful.study;

import dev.colourful.support.Shard;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;

/** Small studies for tests. */
public final class Studies {
    private Studies() {}

    /** Null stands for the preset's own. */
    public static StudyRequest request(
            List<String> generators, List<String> algorithms, List<Integer> dimensions, Integer samples) {
        return new StudyRequest(
                StudyPreset.PAPER,
                generators,
                algorithms,
                dimensions,
                samples,
                1,
                null,
                null,
                null,
                false,
                false,
                "ejml",
                null,
                null,
                null);
    }

    public static Study run(StudyRequest request, Path folder) throws Exception {
        Study study = StudyFolder.create(folder, request.plan(), Shard.ALL);
        new Sampler(study, folder, () -> {}).run(2, new PrintWriter(Writer.nullWriter()));
        return study;
    }
}
