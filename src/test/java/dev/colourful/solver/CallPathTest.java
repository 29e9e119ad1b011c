package dev.colourful.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The way from the API to EJML's LU is short, and is the one that docs/architecture.md shows. */
class CallPathTest {
    private static final int DIMENSION = 48;
    private static final String LU = "LUDecompositionAlt_DDRM.decompose";
    private static final Pattern NUMBERED_ROW = Pattern.compile("(?m)^\\| \\d+ \\| `([^`]+)` \\|");

    @Test
    @Timeout(60)
    void a2ReachesItsLuByTheDocumentedCalls() throws IOException, InterruptedException {
        List<String> documented = NUMBERED_ROW
                .matcher(Files.readString(Path.of("docs/architecture.md")))
                .results()
                .map(row -> row.group(1))
                .toList();
        assertThat(framesOfAnIterationInTheLu()).isEqualTo(documented).hasSizeLessThanOrEqualTo(12);
    }

    /** Solves again and again on another thread, and samples its stack until that is in the LU. */
    private static List<String> framesOfAnIterationInTheLu() throws InterruptedException {
        double[][][] points = new double[DIMENSION + 1][][];
        Arrays.setAll(points, colour -> Generator.G3.colour(DIMENSION, 1, Shape.DEFAULT, colour));
        Solver solver = Solver.create().withAlgorithm("A2").withBackend("ejml").withThreads(1);
        Thread solving = new Thread(() -> {
            while (!Thread.currentThread().isInterrupted()) {
                solver.solve(points);
            }
        });
        solving.start();
        try {
            while (true) {
                List<String> frames = outermostFirst(solving.getStackTrace());
                if (frames.contains("A2BaranyOnn.iterate") && frames.contains(LU)) {
                    return frames.subList(frames.indexOf("Solver.solve"), frames.indexOf(LU) + 1);
                }
                Thread.sleep(1);
            }
        } finally {
            solving.interrupt();
            solving.join();
        }
    }

    private static List<String> outermostFirst(StackTraceElement[] stack) {
        String[] names = new String[stack.length];
        for (int i = 0; i < stack.length; i++) {
            names[stack.length - 1 - i] =
                    stack[i].getClassName().replaceAll(".*[.$]", "") + "." + stack[i].getMethodName();
        }
        return List.of(names);
    }
}
