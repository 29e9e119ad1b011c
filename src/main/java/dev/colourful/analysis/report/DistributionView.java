package dev.colourful.analysis.report;

import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Figure.Axis;
import dev.colourful.analysis.document.Figure.Point;
import dev.colourful.analysis.document.Figure.Style;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.HdrHistogram.Histogram;

/** The percentiles of every cell that was measured in sample mode. */
public final class DistributionView {
    private static final int MOST_FIGURES = 4;

    /** Thirty years, which keeps an absurd sample inside the histogram's range. */
    private static final long MOST_NANOS = 1_000_000_000_000_000_000L;

    private static final double NANOS_PER_SECOND = 1e9;

    private DistributionView() {}

    public static Section of(Results results) {
        List<Measurement> sampled = results.measurements().stream()
                .filter(cell -> !cell.samples().isEmpty())
                .sorted(Comparator.comparing(cell -> cell.key().shortName()
                        + cell.key().params()
                        + cell.key().jvm()))
                .toList();
        Section section = new Section("How much do single operations vary?")
                .answer(spread(sampled))
                .text("Single operations, from JMH's sample mode. With under 100 samples, p99 is the maximum.");
        Labels labels = new Labels(sampled.stream().map(Measurement::key).toList());
        TextTable table = new TextTable("cell", "samples", "mean", "p50", "p99", "max");
        for (Measurement cell : sampled) {
            Histogram times = nanos(cell);
            table.row(
                    Labels.name(cell.key().withBenchmark(labels.benchmark(cell.key()))),
                    String.valueOf(times.getTotalCount()),
                    cell.amount(),
                    Formats.time(percentile(times, 50)),
                    Formats.time(percentile(times, 99)),
                    Formats.time(percentile(times, 100)));
        }
        sampled.stream()
                .collect(Collectors.groupingBy(cell -> cell.key().shortName(), TreeMap::new, Collectors.toList()))
                .forEach((benchmark, cells) -> addFigures(section, benchmark, cells));
        return section.folded("The percentiles of each cell", table);
    }

    private static String spread(List<Measurement> sampled) {
        DoubleStream ratios = sampled.stream()
                .map(DistributionView::nanos)
                .mapToDouble(times -> percentile(times, 99) / percentile(times, 50));
        return sampled.isEmpty()
                ? ""
                : "The 99th percentile is " + Formats.span(ratios, Formats::rounded) + " times the median.";
    }

    private static void addFigures(Section section, String benchmark, List<Measurement> cells) {
        Labels labels = new Labels(cells.stream().map(Measurement::key).toList());
        for (List<Measurement> part :
                Plots.perFigure(cells).stream().limit(MOST_FIGURES).toList()) {
            Figure figure = new Figure(benchmark, Axis.linear("percentile (%)"), Axis.time("time"));
            for (Measurement cell : part) {
                Histogram times = nanos(cell);
                List<Point> points = DoubleStream.of(0, 10, 25, 50, 75, 90, 95, 99, 100)
                        .mapToObj(percent -> new Point(percent, percentile(times, percent)))
                        .toList();
                figure.add(labels.brief(cell.key()), Style.LINE_AND_POINTS, figure.traces.size(), points);
            }
            section.figure("distribution-" + benchmark, figure);
        }
    }

    /** The times of single operations, to three significant digits. */
    private static Histogram nanos(Measurement cell) {
        Histogram nanos = new Histogram(3);
        for (Measurement.Bin bin : cell.samples()) {
            nanos.recordValueWithCount(Math.min(MOST_NANOS, Math.round(bin.seconds() * NANOS_PER_SECOND)), bin.count());
        }
        return nanos;
    }

    /** In seconds; 100 gives the maximum. */
    private static double percentile(Histogram nanos, double percent) {
        return nanos.getValueAtPercentile(percent) / NANOS_PER_SECOND;
    }
}
