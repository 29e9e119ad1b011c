package dev.colourful.problem;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CheckTest {
    private static final double[][] ENDS = {{9}, {13}};
    private static final double[] TARGET = {10};

    @Test
    void acceptsOnlyConvexWeightsThatMeetTheTarget() {
        assertThat(fault(0.75, 0.25)).isEmpty();
        assertThat(fault(0.75 + 1e-10, 0.25 - 1e-10)).isEmpty();
        assertThat(fault(0.75 + 1e-9, 0.25 - 1e-9)).contains("residual");
        assertThat(fault(1.5, 0.5)).contains("sum to 2");
        assertThat(fault(1.25, -0.25)).contains("colour 2");
        assertThat(fault(Double.NaN, 0.25)).contains("colour 1");
    }

    @Test
    void theResidualIsRelativeAtAnyScale() {
        for (double scale : new double[] {1e-200, 1, 1e200}) {
            assertThat(Check.residual(new double[][] {{scale}, {scale}}, new double[1], new double[] {0.5, 0.5})
                            .residual())
                    .isEqualTo(1);
        }
    }

    @Test
    void aSeparationIsStrict() {
        Points ends = Points.of(new double[][][] {ENDS}, 1);
        assertThat(Check.separates(ends, 0, new double[] {8}, new double[] {1})).isTrue();
        assertThat(Check.separates(ends, 0, new double[] {9}, new double[] {1})).isFalse();
        assertThat(Check.separates(ends, 0, new double[] {8}, new double[] {0})).isFalse();
    }

    private static String fault(double... weights) {
        return Check.fault(ENDS, TARGET, weights).orElse("");
    }
}
