package dev.colourful.analysis.report;

import dev.colourful.analysis.Fit;
import dev.colourful.analysis.Results;
import dev.colourful.analysis.document.Figure;
import dev.colourful.analysis.document.Formats;
import dev.colourful.analysis.document.Section;
import dev.colourful.analysis.document.TextTable;
import dev.colourful.analysis.jmh.Quantity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What anyone's results show: the growth of each series, and rivals drawn together, with their values, ratios and crossovers.
 *
 * @param findings at most eight sentences, for the top of the page
 */
public record ForeignReport(List<String> findings, List<Section> sections) {
    private static final int MOST_FINDINGS = 8;
    private static final int MOST_FIGURES = 60;

    /** A cell of {@code results} that is in none of the fits is shown without a size. */
    public static ForeignReport of(Results results, List<Fit> fits, @Nullable String sizeParam) {
        List<ComparisonGroup> groups =
                ComparisonGroups.of(results, fits.stream().map(Fit::series).toList());
        GroupNames names = new GroupNames(groups);
        List<GroupView> views = groups.stream()
                .map(group -> new GroupView(group, names))
                .sorted(Comparator.comparing((GroupView view) -> !view.hasRivals())
                        .thenComparing(view -> !view.hasSizes()))
                .toList();
        Predicate<GroupView> drawable = view -> view.hasRivals() || view.hasSizes();
        Section drawn = drawn(views.stream().filter(drawable).toList());
        Section listed = listed(views.stream().filter(drawable.negate()).toList());
        List<ChangesView> changes = ChangesView.among(results, sizeParam);

        List<Section> sections = new ArrayList<>();
        changes.forEach(change -> sections.add(change.section()));
        FitReport fitted = new FitReport(fits, one -> Optional.empty());
        GrowthView growth = new GrowthView(fitted.growths());
        Stream.of(growth.section(), drawn, listed)
                .filter(section -> !section.hasOnlyText())
                .forEach(sections::add);
        sections.add(fitted.section());

        // Two runs of the same benchmarks were made to be compared, whatever else could be ranked within them.
        Stream<String> findings = changes.isEmpty()
                ? findings(growth, views).stream()
                : changes.stream().flatMap(one -> one.findings().stream());
        return new ForeignReport(findings.limit(MOST_FINDINGS).toList(), sections);
    }

    private static List<String> findings(GrowthView growth, List<GroupView> views) {
        List<String> findings = new ArrayList<>(growth.findings());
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

    private static Section drawn(List<GroupView> views) {
        List<String> kinds = new ArrayList<>(views.stream()
                .map(view ->
                        view.quantity().isTime() ? "times" : view.quantity().counted() ? "counts" : "results")
                .distinct()
                .toList());
        if (views.stream().anyMatch(GroupView::hasRivals)) {
            kinds.add("ratios");
        }
        String title = kinds.isEmpty() ? "times" : Formats.listed(kinds);
        Section section = new Section(Character.toUpperCase(title.charAt(0)) + title.substring(1));
        section.text("Bars and brackets are 95% intervals."
                + (views.stream().anyMatch(GroupView::hasSizes)
                        ? " A solid line is the formula of the growth, or else the slope of the largest sizes."
                        : ""));
        section.text(views.stream().anyMatch(GroupView::restsOnOneFork) ? CompareReport.ONE_FORK : "");
        int figures = 0;
        for (GroupView view : views) {
            // A lone sentence has just been read among the findings.
            section.heading(view.title)
                    .text(views.size() > 1 ? view.sentence() : "")
                    .text(view.otherCrossovers());
            for (Figure figure : figures > MOST_FIGURES ? List.<Figure>of() : view.figures()) {
                if (++figures <= MOST_FIGURES) {
                    section.figure("fit-" + view.title, figure);
                } else if (figures == MOST_FIGURES + 1) {
                    section.text("A page has at most " + MOST_FIGURES + " such figures; only tables follow.");
                }
            }
            if (view.hasSizes()) {
                section.folded("Every size", view.table());
            } else {
                section.table(view.table());
            }
        }
        return section;
    }

    private static Section listed(List<GroupView> views) {
        Map<Quantity, TextTable> tables = new LinkedHashMap<>();
        for (GroupView view : views) {
            tables.computeIfAbsent(view.quantity(), one -> new TextTable("benchmark", new QuantityText(one).heading()))
                    .row(view.title, view.leadersValue());
        }
        Section section = new Section("Results with no size and no rival");
        tables.values().forEach(section::table);
        return section;
    }
}
