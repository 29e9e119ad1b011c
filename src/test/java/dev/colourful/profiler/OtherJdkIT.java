package dev.colourful.profiler;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** HotSpot refuses the name of an intrinsic that it lacks, so a counted fork needs the options of its own version. */
@Tag("long")
class OtherJdkIT {
    @Test
    void runCountsOnAJdkOfAnotherVersion(@TempDir Path folder) throws Exception {
        Jdk other = Jdk.find("a JDK of another version", version -> version != Jdk.CURRENT.version());
        List<String> arguments = new ArrayList<>(List.of(
                "-Djmh.ignoreLock=true",
                "-jar",
                Path.of("target/benchmarks.jar").toAbsolutePath().toString()));
        arguments.addAll(List.of(
                "run --out out --generators G1 --benchmarks count --algorithms A2 --dimensions 8 --forks 1 --jvm"
                        .split(" ")));
        arguments.add(other.home().toString());
        Jdk.CURRENT.run(folder, "java", arguments).succeeded();

        JsonNode results =
                new ObjectMapper().readTree(folder.resolve("out/results.json").toFile());
        assertThat(results).isNotEmpty().allSatisfy(result -> {
            assertThat(result.get("jdkVersion").asText()).startsWith(String.valueOf(other.version()));
            assertThat(result.at("/secondaryMetrics/work.bytecodes/score").asDouble())
                    .isPositive();
        });
    }
}
