package dev.colourful.analysis.report;

import static dev.colourful.analysis.document.Formats.decimal;
import static dev.colourful.analysis.document.Formats.exact;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Estimate;
import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Growth;
import dev.colourful.analysis.Order;
import dev.colourful.analysis.Verdict;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.support.Json;
import dev.colourful.support.SafeText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Fits as terminal text, JSON, CSV, Markdown and a section of the page. */
public final class FitReport {

    public static final String SCATTER =
            "Where a series has a cell with one fork, or comes from CSV or text, its intervals rest"
                    + " on the scatter of its sizes about a smooth curve. JSON from three forks gives firmer ones.";

    public static final String CSV_START = "benchmark,params,mode,threads,jvm,jvmArgs,source,sizeParam,";

    private final List<Fit> fits;
    private final Function<Growth, Optional<Verdict>> judge;
    private final @Nullable String metric;
    private final Map<Fit, Growth> growths = new HashMap<>();

    public FitReport(List<Fit> fits, Function<Growth, Optional<Verdict>> judge) {
        this(fits, judge, null);
    }

    private FitReport(List<Fit> fits, Function<Growth, Optional<Verdict>> judge, @Nullable String metric) {
        this.metric = metric;
        this.fits = fits;
        this.judge = judge;
    }

    /** Judges every series against {@code expected}, if there is one. {@code metric} is what was fitted, if not the time. */
    public static FitReport expecting(List<Fit> fits, @Nullable Order expected, @Nullable String metric) {
        return new FitReport(fits, growth -> Optional.ofNullable(expected).map(growth::against), metric);
    }

    /** The names of the series that stand so to the bound, each with its growth. */
    public List<String> thatAre(Growth.Standing standing, Order bound) {
        return fits.stream()
                .filter(fit -> growth(fit).atMost(bound) == standing)
                .map(fit -> {
                    String growth = GrowthText.of(growth(fit), metric == null);
                    return CompareReport.name(fit.series().subject()) + " (" + (growth.isEmpty() ? reason(fit) : growth)
                            + ")";
                })
                .toList();
    }

    private Growth growth(Fit fit) {
        return growths.computeIfAbsent(fit, Growth::of);
    }

    public boolean anyContradicts() {
        return fits.stream().flatMap(fit -> judge.apply(growth(fit)).stream()).anyMatch(Verdict::contradicts);
    }

    /** Whether some series has a verdict other than inconclusive. */
    public boolean anyConcludes() {
        return fits.stream()
                .flatMap(fit -> judge.apply(growth(fit)).stream())
                .anyMatch(verdict -> verdict.kind() != Verdict.Kind.INCONCLUSIVE);
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        groups(fits)
                .forEach((title, group) -> text.append(title)
                        .append('\n')
                        .append(table(group).text())
                        .append('\n'));
        return text + Formats.paragraphs(key());
    }

    public String json() {
        return Json.text(Map.of("fits", fits.stream().map(this::jsonOf).toList()));
    }

    public Section section() {
        Section section = new Section("Fits");
        key().forEach(section::text);
        groups(fits).forEach((title, group) -> section.heading(title).table(table(group)));
        return section;
    }

    /** Four decimals, so that the last bits of a logarithm, which differ between processors, never show. */
    public List<List<String>> csvRows() {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Arrays.asList((CSV_START + "points,intervalFrom,slope,low,high,"
                        + "tailFrom,tailTo,tailSlope,tailLow,tailHigh,localSlopes,verdict,reason,growth")
                .split(",", -1)));
        for (Fit fit : fits) {
            BenchmarkKey subject = fit.series().subject();
            String params = subject.params().entrySet().stream()
                    .map(param -> param.getKey() + "=" + param.getValue())
                    .collect(Collectors.joining(" "));
            String threads = subject.threads() == BenchmarkKey.VARYING_THREADS ? "" : String.valueOf(subject.threads());
            List<String> row = new ArrayList<>(List.of(subject.benchmark(), params, subject.mode()));
            row.addAll(List.of(threads, subject.jvm(), subject.jvmArgs(), subject.source()));
            row.addAll(List.of(fit.series().sizeParam(), String.valueOf(fit.points()), intervalFrom(fit)));
            row.addAll(csvCells(fit.overall()));
            row.addAll(List.of(exact(fit.tailFrom()), exact(fit.series().largestSize())));
            row.addAll(csvCells(fit.tail()));
            row.addAll(List.of(
                    localSlopes(fit),
                    word(fit),
                    reason(fit),
                    growth(fit).named().map(model -> model.order().toString()).orElse("")));
            rows.add(row);
        }
        return rows;
    }

    /** The series of each benchmark and size parameter, under a title. */
    private static Map<String, List<Fit>> groups(List<Fit> fits) {
        return fits.stream()
                .collect(Collectors.groupingBy(
                        fit -> SafeText.printable(fit.series().subject().benchmark() + " over "
                                + fit.series().sizeParam()),
                        LinkedHashMap::new,
                        Collectors.toList()));
    }

    private static Labels labels(List<Fit> group) {
        return new Labels(group.stream().map(fit -> fit.series().subject()).toList());
    }

    private List<String> key() {
        String key = "In a growth, n is the size and log is to the base 2. Slopes are of ln("
                + (metric == null ? "time" : metric)
                + ") on ln(size), with 95% intervals; the tail is the largest sizes.";
        return fits.stream().allMatch(Fit::restsOnForks) ? List.of(key) : List.of(key, SCATTER);
    }

    private TextTable table(List<Fit> group) {
        Labels labels = labels(group);
        TextTable table =
                new TextTable("series", "growth", "sizes", "slope", "tail", "tail slope", "local slopes", "verdict");
        for (Fit fit : group) {
            String word = word(fit).isEmpty() ? "none" : word(fit);
            table.row(
                    labels.of(fit.series().subject()),
                    GrowthText.of(growth(fit), metric == null),
                    String.valueOf(fit.points()),
                    Formats.slope(fit.overall()),
                    exact(fit.tailFrom()) + ".." + exact(fit.series().largestSize()),
                    Formats.slope(fit.tail()),
                    localSlopes(fit),
                    reason(fit).isEmpty() ? word(fit) : word + " (" + reason(fit) + ")");
        }
        return table.withoutBlankColumns();
    }

    private Map<String, @Nullable Object> jsonOf(Fit fit) {
        Map<String, @Nullable Object> json = JsonFields.of(fit.series().subject());
        json.put("metric", metric);
        json.put("sizeParam", fit.series().sizeParam());
        json.put("points", fit.points());
        json.put("slope", fit.overall().valueOrNull());
        json.put("interval", fit.overall().intervalOrNull());
        json.put("tailFrom", fit.tailFrom());
        json.put("tailSlope", fit.tail().valueOrNull());
        json.put("tailInterval", fit.tail().intervalOrNull());
        json.put("intervalFrom", intervalFrom(fit));
        json.put("localSlopes", fit.local().stream().map(FitReport::jsonOfLocal).toList());
        Growth growth = growth(fit);
        growth.named().ifPresent(model -> {
            json.put("growth", model.order().toString());
            json.put("formula", GrowthText.formula(growth, model, metric == null));
        });
        if (growth.named().isEmpty() && !growth.candidates().isEmpty()) {
            json.put("candidates", growth.orders().stream().map(Order::toString).toList());
            json.put("fitsNoClass", growth.fits() ? null : true);
            json.put("sizeToAdd", growth.sizeToAdd());
        }
        json.put("verdict", JsonFields.unlessEmpty(word(fit)));
        json.put("reason", JsonFields.unlessEmpty(reason(fit)));
        return json;
    }

    private static Map<String, @Nullable Object> jsonOfLocal(Fit.Local local) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("from", local.from());
        json.put("to", local.to());
        json.put("slope", local.slope().valueOrNull());
        json.put("interval", local.slope().intervalOrNull());
        return json;
    }

    private String word(Fit fit) {
        return judge.apply(growth(fit))
                .map(verdict -> verdict.kind().toString())
                .orElse("");
    }

    private String reason(Fit fit) {
        return judge.apply(growth(fit))
                .map(Verdict::reason)
                .or(() -> Verdict.obstacle(fit).filter(obstacle -> !fit.hasFullTail()))
                .orElse("");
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
