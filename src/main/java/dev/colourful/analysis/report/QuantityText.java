package dev.colourful.analysis.report;

import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.jmh.Quantity;

/** Values in their own unit, and the words that compare them. Less of a count is not called faster. */
record QuantityText(Quantity quantity) {
    /** Such as "1.50 ms" or "2400 bytecodes". */
    static String of(Measurement cell) {
        return new QuantityText(cell.key().quantity()).amount(cell.value());
    }

    String amount(double value) {
        return quantity.isInSeconds()
                ? Formats.time(value)
                : (Formats.rounded(value) + " " + quantity.bareUnit()).strip();
    }

    /** For a column or an axis, such as "time per operation". */
    String heading() {
        return quantity.name() + (quantity.isPerOperation() ? " per operation" : "");
    }

    Axis axis() {
        if (quantity.isInSeconds()) {
            return Axis.time(heading());
        }
        return Axis.log(
                quantity.equals(Quantity.BYTECODES) ? heading() : quantity.name() + " (" + quantity.unit() + ")");
    }

    String lower() {
        return quantity.isTime() ? "faster" : "lower";
    }

    String lowest() {
        return quantity.isTime() ? "fastest" : "lowest";
    }

    String higher() {
        return quantity.isTime() ? "slower" : "higher";
    }

    String timesAsMuch() {
        return quantity.isTime() ? "times as long" : "times as much";
    }
}
