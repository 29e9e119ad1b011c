package dev.colourful.profiler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

class AgentJarTest {
    /** The field is found by its name, and no count would show that the annotation is lost. */
    @Test
    void theEndOfSamplingIsTheOneStableField() throws IOException {
        ClassNode counters = new ClassNode();
        try (ZipFile jar = new ZipFile(AgentJar.path().toFile())) {
            new ClassReader(jar.getInputStream(jar.getEntry("dev/colourful/profiler/runtime/Counters.class")))
                    .accept(counters, 0);
        }
        assertThat(counters.fields)
                .filteredOn(field -> field.visibleAnnotations != null)
                .singleElement()
                .satisfies(field -> assertThat(field.name + " " + field.visibleAnnotations.get(0).desc)
                        .isEqualTo("samplingEnded Ljdk/internal/vm/annotation/Stable;"));
    }
}
