package dev.colourful.analysis.jmh;

import dev.colourful.analysis.document.Formats;

/**
 * What a measured value is: the time of an operation, or a secondary result.
 *
 * @param metric the secondary result's name; empty for the time
 * @param unit as JMH states it, except that every time is in seconds and every rate is per second
 * @param counted whether the run was under the work profiler, which changes whatever else is measured
 */
public record Quantity(String metric, String unit, boolean counted) {
    private static final String PER_OPERATION = "/op";

    public static final Quantity TIME = new Quantity("", "s/op", false);
    public static final Quantity BYTECODES = new Quantity("work.bytecodes", "bytecodes/op", true);

    /** A secondary result of the same run, which the file states in {@code statedUnit}. */
    public Quantity secondary(String name, String statedUnit) {
        if (name.equals(BYTECODES.metric)) {
            return BYTECODES;
        }
        if (!JmhNumbers.isTimeOrRate(statedUnit)) {
            return new Quantity(name, statedUnit, counted);
        }
        String time = statedUnit.endsWith(PER_OPERATION) ? TIME.unit : "s";
        return new Quantity(name, JmhNumbers.isRate(statedUnit) ? "ops/s" : time, counted);
    }

    /** Whether it is JMH's primary result. A secondary one may be in seconds too. */
    public boolean isTime() {
        return metric.isEmpty();
    }

    public boolean isInSeconds() {
        return bareUnit().equals("s");
    }

    /** The secondary result's name, or "time". */
    public String name() {
        return isTime() ? "time" : metric;
    }

    /** Without "/op", as in "bytecodes". */
    private String bareUnit() {
        return unit.endsWith(PER_OPERATION) ? unit.substring(0, unit.length() - PER_OPERATION.length()) : unit;
    }

    /** Such as "1.50 ms" or "2400 bytecodes". */
    public String amount(double value) {
        return isInSeconds() ? Formats.time(value) : (Formats.rounded(value) + " " + bareUnit()).strip();
    }

    /** For a column or an axis, such as "time per operation". */
    public String heading() {
        return name() + (unit.endsWith(PER_OPERATION) ? " per operation" : "");
    }

    /** Less of a count is not called faster. */
    public String lower() {
        return isTime() ? "faster" : "lower";
    }

    public String higher() {
        return isTime() ? "slower" : "higher";
    }
}
