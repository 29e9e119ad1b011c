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
        StudyRequest request = new StudyRequest();
        request.preset = StudyRequest.Preset.PAPER;
        request.generators = generators;
        request.algorithms = algorithms;
        request.dimensions = dimensions;
        request.samples = samples;
        request.backend = "ejml";
        return request;
    }

    public static StudyRequest withTubes(StudyRequest request, Double... angles) {
        request.tubeAngles = List.of(angles);
        return request;
    }

    public static Study run(StudyRequest request, Path folder) throws Exception {
        Study study = StudyFolder.create(folder, request.plan(), Shard.ALL);
        new Sampler(study, folder, () -> {}).run(2, new PrintWriter(Writer.nullWriter()));
        return study;
    }
}
