package dev.colourful.solver;

import static org.assertj.core.api.Assertions.assertThat;

import dev.colourful.generator.Generator;
import dev.colourful.generator.Shape;
import dev.colourful.problem.Configuration;
import dev.colourful.problem.Outcome;
import dev.colourful.problem.Separation;
import dev.colourful.problem.Solution;
import dev.colourful.problem.Status;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A caller's arrays, with checks in decimal arithmetic that share no code with the solver's own. */
public final class Instance {
    private static final MathContext DIGITS = MathContext.DECIMAL128;

    public final double[][][] points;
    final double[] target;

    Instance(double[][][] points, double[] target) {
        this.points = points;
        this.target = target;
    }

    Instance(double[][][] points) {
        this(points, new double[points[0][0].length]);
    }

    public static Instance generated(Generator generator, int d, long seed) {
        double[][][] points = new double[d + 1][][];
        Arrays.setAll(points, colour -> generator.colour(d, seed, Shape.DEFAULT, colour));
        return new Instance(points);
    }

    static Instance example(String name) throws IOException {
        Map<String, List<double[]>> colours = new LinkedHashMap<>();
        List<String> lines = Files.readAllLines(Path.of("examples", name));
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            colours.computeIfAbsent(cells[0], colour -> new ArrayList<>())
                    .add(Arrays.stream(cells)
                            .skip(1)
                            .mapToDouble(Double::parseDouble)
                            .toArray());
        }
        return new Instance(colours.values().stream()
                .map(colour -> colour.toArray(double[][]::new))
                .toArray(double[][][]::new));
    }

    Configuration configuration() {
        return Configuration.of(points, target, 1);
    }

    Outcome solve(Solver solver) {
        return solver.withTarget(target).solve(points);
    }

    void assertSolved(Outcome outcome) {
        assertThat(outcome.status()).as("%s", outcome).isEqualTo(Status.SOLVED);
        assertHonest(outcome);
    }

    void assertHonest(Outcome outcome) {
        assertThat(outcome.solution().isPresent()).isEqualTo(outcome.status() == Status.SOLVED);
        assertThat(outcome.separation().isPresent()).isEqualTo(outcome.status() == Status.OUTSIDE_CORE);
        outcome.solution().ifPresent(this::assertHolds);
        outcome.separation().ifPresent(this::assertSeparates);
    }

    private void assertHolds(Solution solution) {
        double[] weights = solution.weights();
        int[] chosen = solution.points();
        assertThat(weights).hasSize(points.length);
        assertThat(Arrays.stream(weights).min().orElseThrow()).isNotNegative();
        assertThat(Arrays.stream(weights).sum()).isBetween(1 - 1e-12, 1 + 1e-12);
        BigDecimal[] sum = new BigDecimal[target.length];
        Arrays.fill(sum, BigDecimal.ZERO);
        BigDecimal scale = BigDecimal.ZERO;
        for (int c = 0; c < points.length; c++) {
            BigDecimal[] offset = offset(points[c][chosen[c]]);
            BigDecimal weight = new BigDecimal(weights[c], DIGITS);
            Arrays.setAll(sum, k -> sum[k].add(weight.multiply(offset[k]), DIGITS));
            scale = scale.add(weight.multiply(norm(offset)), DIGITS);
        }
        assertThat(norm(sum)).isLessThanOrEqualTo(scale.movePointLeft(9));
    }

    private void assertSeparates(Separation separation) {
        double[] direction = separation.direction();
        for (double[] point : points[separation.colour()]) {
            BigDecimal[] offset = offset(point);
            BigDecimal product = BigDecimal.ZERO;
            for (int k = 0; k < target.length; k++) {
                product = product.add(new BigDecimal(direction[k]).multiply(offset[k]));
            }
            assertThat(product).isPositive();
        }
    }

    private BigDecimal[] offset(double[] point) {
        BigDecimal[] offset = new BigDecimal[target.length];
        Arrays.setAll(offset, k -> new BigDecimal(point[k]).subtract(new BigDecimal(target[k]), DIGITS));
        return offset;
    }

    private static BigDecimal norm(BigDecimal[] vector) {
        BigDecimal square = BigDecimal.ZERO;
        for (BigDecimal entry : vector) {
            square = square.add(entry.multiply(entry), DIGITS);
        }
        return square.sqrt(MathContext.DECIMAL64);
    }
}
