package dev.colourful.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.colourful.run.store.Entry;
import dev.colourful.run.store.RunRecord;
import dev.colourful.support.Json;
import dev.colourful.support.Shard;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each thing that would make new timings unfit to stand beside the old. */
class ResumeTest {
    private static final Request REQUEST = Runs.request(Preset.QUICK, "paired", "A2", "8", "ejml");
    private static RunRecord run;

    private static Planner planner(String... jvmArgs) {
        return new Planner(new Setups(List.of(), List.of(jvmArgs), List.of()), note -> {});
    }

    @BeforeAll
    static void plan() throws Exception {
        run = planner().plan(REQUEST, Shard.ALL);
    }

    @Test
    void anUnchangedRunResumes() throws Exception {
        planner().checkResumable(run, REQUEST, Shard.ALL);
        assertThat(run.backends()).containsOnlyKeys("ejml");
    }

    @ParameterizedTest
    @CsvSource({
        "/jvms/0, vmVersion, the JVMs",
        "/build, commit, the build",
        "/machine, cpu, the machine",
        "/environment, OPENBLAS_CORETYPE, the BLAS variables",
        "/backends, ejml, the backends",
        "/plan, classes, two versions of your rule or backend",
        "/plan, grid, other options"
    })
    void aChangeIsRefused(String object, String field, String message) throws Exception {
        ObjectNode json = Json.MAPPER.valueToTree(run);
        ((ObjectNode) json.at(object)).put(field, "other");
        RunRecord earlier = Json.MAPPER.treeToValue(json, RunRecord.class);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> planner().checkResumable(earlier, REQUEST, null))
                .withMessageContainingAll("cannot resume", message);
    }

    @Test
    void aJvmOrALibraryThatCannotLoadCostsOnlyItsOwnCells() throws Exception {
        Request request = Runs.request(Preset.QUICK, "ratio", "A2", "8", "ejml,netlib");
        RunRecord planned = new Planner(
                        new Setups(List.of(), List.of("", "-XX:+NoSuchOption"), List.of("no-such-library")), note -> {})
                .plan(request, Shard.ALL);
        assertThat(planned.cells(Entry.Status.PENDING))
                .extracting(entry -> entry.cell().backend() + " " + entry.cell().jvm())
                .containsExactly("ejml 1");
        assertThat(planned.cells(Entry.Status.DROPPED))
                .hasSize(3)
                .anyMatch(entry -> entry.reason().contains("NoSuchOption"))
                .anyMatch(entry -> entry.reason().contains("no BLAS 'no-such-library'"));
    }

    @Test
    void otherOptionsAreRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> planner("-Xss3m").checkResumable(run, null, null))
                .withMessageContainingAll("cannot resume", "--jvm-args", "-Xss3m");
    }

    @Test
    void anotherShardIsRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> planner().checkResumable(run, null, new Shard(1, 2)))
                .withMessageContainingAll("cannot resume", "the shard");
    }
}
