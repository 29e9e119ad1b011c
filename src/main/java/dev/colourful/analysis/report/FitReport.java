package dev.colourful.analysis.report;

import static dev.colourful.analysis.document.Formats.decimal;
import static dev.colourful.analysis.document.Formats.exact;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Growth;
import dev.colourful.analysis.LineGrowth;
import dev.colourful.analysis.Order;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.jmh.Quantity;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.analysis.statistics.Verdict;
import dev.colourful.support.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Fits as terminal text, JSON, CSV, Markdown and a section of the page. */
public final class FitReport {
    private static final String SCATTER =
            "Where a series has a cell with one fork, or comes from CSV or text, its intervals rest"
                    + " on the scatter of its sizes about a smooth curve. JSON from three forks gives firmer ones.";

    public static final String CSV_START = "benchmark,params,mode,threads,jvm,jvmArgs,source,sizeParam,";

    /** A series with its growth, and its verdict if it was judged. */
    private record Row(Fit fit, Growth growth, Optional<Verdict> verdict) {
        LinesView lines() {
            return new LinesView(LineGrowth.of(fit.series()));
        }

        BenchmarkKey subject() {
            return fit.series().key();
        }

        String name(Labels labels) {
            return Labels.joined(List.of(subject().method(), labels.of(subject())));
        }

        String word() {
            return verdict.map(one -> one.kind().toString()).orElse("");
        }

        String reason() {
            return growth.isExponential()
                    ? ""
                    : verdict.map(Verdict::reason).or(fit::obstacleToAClass).orElse("");
        }
    }

    private final List<Row> rows;

    public FitReport(List<Fit> fits, Function<Growth, Optional<Verdict>> judge) {
        rows = fits.stream()
                .map(Growth::of)
                .map(growth -> new Row(growth.fit(), growth, judge.apply(growth)))
                .toList();
    }

    public List<Growth> growths() {
        return rows.stream().map(Row::growth).toList();
    }

    /** The series' name, with its growth or the reason why it has none. */
    public static String describe(Growth growth) {
        Fit fit = growth.fit();
        String found = growth.orders().isEmpty()
                ? fit.obstacleToAClass().orElse("")
                : GrowthText.of(growth) + "; the slope at the largest sizes is "
                        + decimal(fit.tail().value(), 2);
        return Labels.name(fit.series().key()) + " (" + found + ")";
    }

    public Stream<Verdict> verdicts() {
        return rows.stream().flatMap(row -> row.verdict.stream());
    }

    public String text() {
        return section().text(Formats.LINE);
    }

    public String json() {
        return Json.text(new JsonFields().putEach("fits", rows, this::jsonOf));
    }

    public Section section() {
        Section section = new Section("How does each benchmark grow?");
        groups().forEach((title, group) ->
                section.heading(title).table(table(group)).text(lines(group)));
        return section.text(key());
    }

    /** Four decimals, so that the last bits of a logarithm, which differ between processors, never show. */
    public List<List<String>> csvRows() {
        String header = CSV_START + "points,intervalFrom,slope,low,high,"
                + "tailFrom,tailTo,tailSlope,tailLow,tailHigh,localSlopes,verdict,reason,growth,metric,unit,"
                + String.join(",", LinesView.CSV_COLUMNS);
        return Stream.concat(
                        Stream.of(List.of(header.split(",", -1))), rows.stream().map(FitReport::csvRow))
                .toList();
    }

    private static List<String> csvRow(Row row) {
        Fit fit = row.fit;
        BenchmarkKey subject = row.subject();
        String params = Labels.params(subject.params());
        String threads = subject.threads() == BenchmarkKey.VARYING_THREADS ? "" : String.valueOf(subject.threads());
        String growth = row.growth.order().map(Order::toString).orElse("");
        List<String> cells = new ArrayList<>(List.of(subject.benchmark(), params, subject.mode()));
        cells.addAll(List.of(threads, subject.jvm(), subject.jvmArgs(), subject.source()));
        cells.addAll(List.of(fit.series().sizeParam(), String.valueOf(fit.points()), intervalFrom(fit)));
        cells.addAll(csvCells(fit.overall()));
        cells.addAll(List.of(exact(fit.tailFrom()), exact(fit.series().largestSize())));
        cells.addAll(csvCells(fit.tail()));
        cells.addAll(List.of(localSlopes(fit), row.word(), row.reason(), growth));
        Quantity quantity = subject.quantity();
        cells.addAll(List.of(quantity.metric(), quantity.isTime() ? "" : quantity.unit()));
        cells.addAll(row.lines().csvCells());
        return cells;
    }

    /** The series of each class, quantity and size parameter, under a title. */
    private Map<String, List<Row>> groups() {
        Function<Row, String> title = row -> Labels.joined(List.of(
                row.subject().className(),
                Labels.metric(row.subject()),
                "over",
                row.fit.series().sizeParam()));
        return rows.stream().collect(Collectors.groupingBy(title, LinkedHashMap::new, Collectors.toList()));
    }

    private List<String> key() {
        List<String> sentences = new ArrayList<>();
        sentences.add("In a growth, n is the size and log is to the base 2. Slopes are on log-log axes, with 95%"
                + " intervals; the tail is the largest sizes.");
        if (rows.stream().anyMatch(row -> GrowthText.hidesALogarithm(row.growth))) {
            sentences.add(GrowthText.LOGARITHM);
        }
        if (!rows.stream().allMatch(row -> row.fit.restsOnForks())) {
            sentences.add(SCATTER);
        }
        return sentences;
    }

    /** A paragraph for each series that is counted, or is over threads. */
    private static List<String> lines(List<Row> group) {
        Labels labels = new Labels(group.stream().map(Row::subject).toList());
        return group.stream()
                .filter(row -> !remarks(row).isEmpty())
                .map(row -> (group.size() > 1 ? row.name(labels) + ": " : "") + String.join(" ", remarks(row)))
                .toList();
    }

    private static List<String> remarks(Row row) {
        Series series = row.fit.series();
        if (row.subject().threads() != BenchmarkKey.VARYING_THREADS
                || !row.subject().quantity().isTime()
                || row.fit.points() < 2) {
            return row.lines().sentences();
        }
        double fewest = series.bySize().firstKey();
        double gain = series.largestSize()
                / fewest
                * series.at(fewest).value()
                / series.largest().value();
        return List.of("A call takes " + series.at(fewest).amount() + " on "
                + Formats.count((long) fewest, "thread") + " and "
                + series.largest().amount() + " on "
                + exact(series.largestSize()) + ", where all the threads together have " + Formats.rounded(gain)
                + " times the throughput.");
    }

    private TextTable table(List<Row> group) {
        Labels labels = new Labels(group.stream().map(Row::subject).toList());
        TextTable table =
                new TextTable("series", "growth", "sizes", "slope", "tail", "tail slope", "local slopes", "verdict");
        for (Row row : group) {
            Fit fit = row.fit;
            String word = row.word().isEmpty() ? "none" : row.word();
            table.row(
                    row.name(labels),
                    GrowthText.of(row.growth),
                    String.valueOf(fit.points()),
                    Formats.slope(fit.overall()),
                    exact(fit.tailFrom()) + ".." + exact(fit.series().largestSize()),
                    Formats.slope(fit.tail()),
                    localSlopes(fit),
                    row.reason().isEmpty() ? row.word() : word + " (" + row.reason() + ")");
        }
        return table.withoutBlankColumns();
    }

    private JsonFields jsonOf(Row row) {
        Fit fit = row.fit;
        Growth growth = row.growth;
        JsonFields json = JsonFields.of(row.subject())
                .put("sizeParam", fit.series().sizeParam())
                .put("points", fit.points())
                .putEstimate("slope", "interval", fit.overall())
                .put("tailFrom", fit.tailFrom())
                .putEstimate("tailSlope", "tailInterval", fit.tail())
                .put("intervalFrom", intervalFrom(fit))
                .putEach("localSlopes", fit.local(), FitReport::jsonOfLocal);
        if (growth.order().isPresent()) {
            json.put("growth", growth.order().get().toString());
            growth.named().ifPresent(model -> json.put("formula", GrowthText.formula(growth, model)));
        } else if (!growth.orders().isEmpty()) {
            json.putEach("candidates", growth.orders(), Order::toString)
                    .put("fitsNoClass", growth.fits() ? null : true);
            growth.sizeToAdd().ifPresent(size -> json.put("sizeToAdd", size));
        }
        growth.power().ifPresent(power -> json.put("power", power));
        return row.lines().addTo(json).putUnlessEmpty("verdict", row.word()).putUnlessEmpty("reason", row.reason());
    }

    private static JsonFields jsonOfLocal(Fit.Local local) {
        return new JsonFields()
                .put("from", local.from())
                .put("to", local.to())
                .putEstimate("slope", "interval", local.slope());
    }

    private static String intervalFrom(Fit fit) {
        return fit.restsOnForks() ? "forks" : "scatter";
    }

    private static String localSlopes(Fit fit) {
        return fit.local().stream()
                .map(local -> decimal(local.slope().value(), 2))
                .collect(Collectors.joining(" "));
    }

    private static List<String> csvCells(Estimate slope) {
        return DoubleStream.of(slope.value(), slope.low(), slope.high())
                .mapToObj(value -> decimal(value, 4))
                .toList();
    }
}
