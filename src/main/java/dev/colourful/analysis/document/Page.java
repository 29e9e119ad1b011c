package dev.colourful.analysis.document;

import static dev.colourful.analysis.document.TextTable.escapeMarkdown;

import com.github.mustachejava.DefaultMustacheFactory;
import com.github.mustachejava.Mustache;
import dev.colourful.analysis.document.TextTable.Cell;
import dev.colourful.support.SafeText;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Sections as one HTML page and as Markdown, with the figures that both show. */
public final class Page {
    private static final Mustache PAGE =
            new DefaultMustacheFactory().compile("dev/colourful/analysis/document/page.html");
    private static final int LONGEST_NAME = 60;

    /** A cell with more characters may be broken over lines. */
    private static final int LONGEST_UNBROKEN = 48;

    /** The SVG of each figure, by its file's name. */
    public final Map<String, String> files = new LinkedHashMap<>();

    /** Why the figures are missing; empty if they are not. */
    public String noFigures = "";

    private final List<Map<String, Object>> model = new ArrayList<>();
    private final List<Map<String, String>> links = new ArrayList<>();
    private final StringBuilder markdown = new StringBuilder(ReportFolder.MARK + "\n");

    private final String title;

    /** {@code taken} are the files of a page beside this one, whose names it must not use again. */
    public Page(String title, List<Section> sections, Map<String, String> taken) {
        this.title = SafeText.printable(title);
        files.putAll(taken);
        markdown.append(title.isEmpty() ? "" : "\n# " + escapeMarkdown(this.title) + "\n");
        for (Section section : sections) {
            markdown.append(section.title.isEmpty() ? "" : "\n## " + escapeMarkdown(section.title) + "\n");
            List<Map<String, Object>> blocks =
                    section.blocks.stream().map(this::add).toList();
            model.add(Map.of("id", "s" + model.size(), "question", section.title, "blocks", blocks));
        }
    }

    /** One section by itself, to be pasted elsewhere. */
    public static String markdown(Section section) {
        return new Page("", List.of(section), Map.of())
                .markdown()
                .substring(ReportFolder.MARK.length())
                .stripLeading();
    }

    public String markdown() {
        return markdown.toString();
    }

    /** The templates escape every text. The page has no script, and fetches nothing. */
    public String html() {
        Map<String, Object> page = Map.of(
                "mark", ReportFolder.MARK, "title", title, "sections", model, "links", links, "noFigures", noFigures);
        return PAGE.execute(new StringWriter(), page).toString();
    }

    /** Adds the block's Markdown, and returns what the template needs for its HTML. */
    private Map<String, Object> add(Section.Block block) {
        if (block instanceof Section.Text text) {
            markdown.append("\n" + escapeMarkdown(text.text()).replaceFirst("^[-+#>]", "\\\\$0") + "\n");
            return Map.of(text.isAnswer() ? "answer" : "paragraph", text.text());
        }
        if (block instanceof Section.Heading heading) {
            markdown.append("\n### " + escapeMarkdown(heading.text()) + "\n");
            return Map.of("heading", heading.text());
        }
        if (block instanceof Section.Table holder) {
            String table = "\n" + holder.table().markdown();
            // Within an HTML element, Markdown's escapes mean nothing.
            String summary = holder.summary().replace("&", "&amp;").replace("<", "&lt;");
            markdown.append(
                    summary.isEmpty()
                            ? table
                            : "\n<details><summary>" + summary + "</summary>\n" + table + "\n</details>\n");
            return Map.of("table", table(holder.table()), "summary", holder.summary());
        }
        List<String> images = new ArrayList<>();
        ((Section.Figures) block).figures().forEach(named -> draw(named, images));
        return Map.of("gallery", Map.of("images", images));
    }

    /** Ends the page with a link to another. {@code page} has no ending, since each format links to its own kind. */
    public void linkTo(String text, String page) {
        markdown.append("\n" + link(text, page + ".md"));
        links.add(Map.of("text", text, "page", page + ".html"));
    }

    private static String link(String title, String file) {
        return "[" + escapeMarkdown(title.replaceAll("[\\[\\]]", "")) + "](" + file + ")\n";
    }

    private static Map<String, Object> table(TextTable table) {
        List<Boolean> numeric = IntStream.range(0, table.header().size())
                .mapToObj(table::isNumeric)
                .toList();
        List<Cell> header = table.header().stream().map(Cell::of).toList();
        List<Map<String, Object>> rows =
                table.rows.stream().map(row -> cells(row, numeric)).toList();
        return Map.of("header", cells(header, numeric), "rows", rows);
    }

    private static Map<String, Object> cells(List<Cell> row, List<Boolean> numeric) {
        List<Map<String, String>> cells = new ArrayList<>();
        for (int c = 0; c < row.size(); c++) {
            Cell cell = row.get(c);
            String style = (numeric.get(c) ? "n " : "")
                    + (cell.text().length() > LONGEST_UNBROKEN ? "w " : "")
                    + cell.mark().map(TextTable.Mark::name).orElse("").toLowerCase(Locale.ROOT);
            cells.add(Map.of("text", cell.text(), "style", style.strip()));
        }
        return Map.of("cells", cells);
    }

    private void draw(Section.Named named, List<String> images) {
        if (!noFigures.isEmpty()) {
            return;
        }
        try {
            String svg = Charts.svg(named.figure());
            String file = fileFor(named.name());
            files.put(file, ReportFolder.figureMark(file) + "\n" + svg);
            String title = SafeText.printable(named.figure().title);
            markdown.append("\n!" + link(title, file));
            images.add(svg);
        } catch (IOException e) {
            noFigures = "no figures were drawn: " + e.getMessage();
        }
    }

    private String fileFor(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String stem = ReportFolder.FIGURES + "/"
                + plain.substring(0, Math.min(plain.length(), LONGEST_NAME)).replaceFirst("-$", "");
        String file = stem + ".svg";
        for (int nth = 2; files.containsKey(file); nth++) {
            file = stem + "-" + nth + ".svg";
        }
        return file;
    }
}
