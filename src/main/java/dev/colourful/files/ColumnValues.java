package dev.colourful.files;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/** What the values of one numeric column show, as the rows go by: whether all of them are data. */
final class ColumnValues {
    /** What GIS tools, netCDF and instruments write where they have no value, in size. */
    private static final List<Double> NO_DATA =
            List.of(999.0, 999.9, 9999.0, 9999.9, 32767.0, 32768.0, 65535.0, 99999.0, 999999.0, 2147483647.0);

    /** Such marks that are floats, and so are written to varying numbers of digits. */
    private static final double[] NO_DATA_FLOATS = {1e20, 1e30, 9.96921e36, 1e38, 3.4e38, Float.MAX_VALUE};

    private static final double NO_DATA_DIGITS = 1e-6;

    /** Fewer rows than these count up, rise, or differ, by chance too often to warn of. */
    private static final int FEWEST_COUNTED = 3;

    private static final int FEWEST_RISING = 6;

    /** Only so many values are kept to see whether they differ. */
    private static final int MOST_KEPT = 100;

    /** A printed total or mean has been rounded. */
    private static final double SUMMARY_TOLERANCE = 0.005;

    private final Set<Double> first = new HashSet<>();
    private long count;
    private double sum;
    private double sumOfSizes;
    private double last;
    private double extreme;
    private boolean natural = true;
    private boolean rising = true;
    private boolean counting = true;
    private long percentages;
    private long plainNonZeros;

    /** {@code row} counts from 0, the rows that were left out too. */
    void add(double value, boolean percentage, long row) {
        natural &= value >= 0 && value == Math.rint(value);
        rising &= count == 0 || value > last;
        counting &= value == row || value == row + 1;
        if (natural && count < MOST_KEPT) {
            first.add(value);
        }
        extreme = Math.abs(value) > Math.abs(extreme) ? value : extreme;
        percentages += percentage ? 1 : 0;
        plainNonZeros += percentage || value == 0 ? 0 : 1;
        sum += value;
        sumOfSizes += Math.abs(value);
        last = value;
        count++;
    }

    boolean countsRows() {
        return counting && rising && count >= FEWEST_COUNTED;
    }

    /** Whether it holds whole numbers from 0 up, as identifiers do. */
    boolean isNatural() {
        return natural;
    }

    /** Different natural numbers that rise, or that stand among columns of other numbers. */
    boolean mayIdentifyRows(boolean onlyNaturalColumn) {
        return natural
                && count >= FEWEST_RISING
                && (rising || (onlyNaturalColumn && first.size() == Math.min(count, MOST_KEPT)));
    }

    /** Its value of greatest size, if that is a usual mark for no value. A positive one under 9999 is too often data. */
    OptionalDouble noDataValue() {
        double size = Math.abs(extreme);
        boolean usual = NO_DATA.contains(size)
                || Arrays.stream(NO_DATA_FLOATS).anyMatch(mark -> Math.abs(size / mark - 1) < NO_DATA_DIGITS);
        return usual && (extreme < 0 || extreme >= 9999) ? OptionalDouble.of(extreme) : OptionalDouble.empty();
    }

    boolean hasPercentages() {
        return percentages > 0;
    }

    boolean mixesScales() {
        return percentages > 0 && plainNonZeros > 0;
    }

    /** Whether its last value is the sum of the others, or their mean. */
    boolean endsInSummary(boolean mean) {
        double others = count - 1.0;
        double typical = (sumOfSizes - Math.abs(last)) / others;
        return others >= FEWEST_COUNTED
                && Math.abs((sum - last) / (mean ? others : 1) - last) <= SUMMARY_TOLERANCE * typical;
    }

    /** Whether its last value shows anything: a constant column is its own mean, and a centred one sums to 0. */
    boolean endsTellingly() {
        return last != 0 && (Math.abs(last) < Math.abs(extreme) || Math.abs(last) * count > 1.5 * sumOfSizes);
    }
}
