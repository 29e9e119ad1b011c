package dev.colourful.document;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The ends and labels of a logarithmic axis. */
record LogRange(double low, double high) {
    static LogRange around(DoubleStream values) {
        DoubleSummaryStatistics span = values.summaryStatistics();
        double low = roundOutwards(span.getMin(), -1);
        return new LogRange(low, roundOutwards(Math.max(span.getMax(), 1.01 * low), 1));
    }

    /** To 1, 2 or 5 times a power of ten, so that both ends of an axis carry a label. */
    private static double roundOutwards(double value, int direction) {
        double power = Math.pow(10, Math.floor(Math.log10(value)));
        DoubleSummaryStatistics beyond = DoubleStream.of(0.5, 1, 2, 5, 10, 20)
                .map(step -> step * power)
                .filter(tick -> direction * (tick - value) >= 0)
                .summaryStatistics();
        return direction < 0 ? beyond.getMax() : beyond.getMin();
    }

    /** Such an axis has ticks only at powers of ten. */
    boolean isLong() {
        return high / low > 1e3;
    }

    /** XChart labels all nine ticks of a decade, which collide; this keeps 1, 2 and 5, or fewer on a long axis. */
    String label(double tick) {
        BigDecimal value = BigDecimal.valueOf(tick).round(new MathContext(1)).stripTrailingZeros();
        int digit = value.unscaledValue().intValue();
        int exponent = -value.scale();
        int decadesApart = (int) Math.ceil(Math.log10(high / low) / 10);
        if ((digit != 1 && digit != 2 && digit != 5) || (decadesApart > 1 && exponent % decadesApart != 0)) {
            return " ";
        }
        return exponent < -3 || exponent > 4 ? digit + "e" + exponent : value.toPlainString();
    }
}
