package dev.colourful.analysis.report;

import dev.colourful.analysis.BenchmarkKey;
import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Growth;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.Series;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.jmh.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What anyone's results show: the growth of each series, and rivals drawn together, with their values, ratios and crossovers.
 *
 * @param findings at most eight sentences, for the top of the page
 */
public record ForeignReport(List<String> findings, List<Section> sections) {
    private static final int MOST_FINDINGS = 8;
    private static final int MOST_NAMED = 8;
    private static final int MOST_FIGURES = 60;

    /** A cell of {@code results} that is in none of the fits is shown without a size. */
    public static ForeignReport of(Results results, List<Fit> fits, @Nullable String sizeParam) {
        List<List<Series>> groups =
                ComparisonGroups.of(results, fits.stream().map(Fit::series).toList());
        List<BenchmarkKey> keys =
                groups.stream().flatMap(List::stream).map(Series::key).toList();
        Labels all = new Labels(keys);
        Map<String, Labels> byClass = keys.stream()
                .collect(Collectors.groupingBy(
                        BenchmarkKey::className, Collectors.collectingAndThen(Collectors.toList(), Labels::new)));
        Function<Series, Labels> ofItsClass =
                one -> byClass.getOrDefault(one.key().className(), all);
        List<GroupView> views = groups.stream()
                .map(group -> new GroupView(group, all, ofItsClass.apply(group.get(0))))
                .sorted(Comparator.comparing((GroupView view) -> !view.hasRivals())
                        .thenComparing(view -> !view.hasSizes()))
                .toList();
        FitReport fitted = new FitReport(fits, one -> Optional.empty());

        List<Section> sections = new ArrayList<>();
        CompareReport.among(results, sizeParam, Changes.TOLERANCE).forEach(one -> sections.add(one.section(false)));
        // Two runs of the same benchmarks were made to be compared, whatever else could be ranked within them.
        List<String> findings = sections.isEmpty() ? findings(growth(fitted.growths(), ofItsClass), views) : List.of();
        Predicate<GroupView> drawable = view -> view.hasRivals() || view.hasSizes();
        sections.add(fitted.section());
        sections.add(drawn(views.stream().filter(drawable).toList(), findings));
        sections.add(listed(views.stream().filter(drawable.negate()).toList()));
        return new ForeignReport(findings, sections);
    }

    /** One sentence, or none. Where the series are too many for it, each benchmark is named by its steepest. */
    private static List<String> growth(List<Growth> all, Function<Series, Labels> labels) {
        List<Growth> growths = all.stream()
                .filter(growth -> !growth.orders().isEmpty())
                .sorted(Comparator.comparing((Growth one) -> one.orders().get(0).power())
                        .thenComparing(one -> one.fit().tail().value())
                        .reversed())
                .toList();
        Set<String> seen = new HashSet<>();
        List<String> parts = new ArrayList<>();
        for (Growth growth : growths) {
            Series series = growth.fit().series();
            if ((seen.add(series.key().benchmark()) || growths.size() <= MOST_NAMED) && parts.size() < MOST_NAMED) {
                parts.add(labels.apply(series).withBenchmark(series.key()) + ": " + GrowthText.brief(growth));
            }
        }
        if (parts.size() < growths.size()) {
            parts.add((growths.size() - parts.size()) + " more series below");
        }
        String opening = growths.size() == 1 ? "The growth of " : "Growth, the steepest first. ";
        return parts.isEmpty() ? List.of() : List.of(opening + String.join("; ", parts) + ".");
    }

    private static List<String> findings(List<String> growth, List<GroupView> views) {
        List<String> findings = new ArrayList<>(growth);
        boolean marked = views.stream().limit(MOST_FINDINGS).anyMatch(GroupView::restsOnOneFork);
        int room = MOST_FINDINGS - findings.size() - (marked ? 1 : 0);
        int told = views.size() > room ? room - 1 : views.size();
        views.subList(0, told).forEach(view -> findings.add(view.sentence()));
        if (told < views.size()) {
            findings.add("These are the first " + told + " of " + views.size() + " findings; the others follow below.");
        }
        if (marked) {
            findings.add(
                    "An interval marked ~ leaves out the noise between forks, and cannot prove a small difference.");
        }
        return findings;
    }

    private static Section drawn(List<GroupView> views, List<String> findings) {
        Section section = new Section("What does each benchmark take?");
        section.text("Bars and brackets are 95% intervals."
                + (views.stream().anyMatch(GroupView::hasSizes)
                        ? " A solid line is the formula of the growth, or else the slope of the largest sizes."
                        : ""));
        section.text(views.stream().anyMatch(GroupView::restsOnOneFork) ? CompareReport.ONE_FORK : "");
        int figures = 0;
        for (GroupView view : views) {
            section.heading(view.title)
                    .text(findings.contains(view.sentence()) ? "" : view.sentence())
                    .text(view.otherCrossovers());
            for (Figure figure : figures > MOST_FIGURES ? List.<Figure>of() : view.figures()) {
                if (++figures <= MOST_FIGURES) {
                    section.figure("fit-" + view.title, figure);
                } else if (figures == MOST_FIGURES + 1) {
                    section.text("A page has at most " + MOST_FIGURES + " such figures; only tables follow.");
                }
            }
            section.folded(view.hasSizes() ? "Every size" : "", view.table());
        }
        return section;
    }

    private static Section listed(List<GroupView> views) {
        Map<Quantity, TextTable> tables = new LinkedHashMap<>();
        for (GroupView view : views) {
            tables.computeIfAbsent(view.quantity, one -> new TextTable("benchmark", one.heading()))
                    .row(view.title, view.leadersValue());
        }
        Section section = new Section("Results with no size and no rival");
        tables.values().forEach(section::table);
        return section;
    }
}
