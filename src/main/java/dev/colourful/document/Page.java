package dev.colourful.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import dev.colourful.support.SafeText;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** Sections as one HTML page and as Markdown, with the figures that both show. */
public final class Page {
    private static final String TEMPLATE = "dev/colourful/document/page.html";
    private static final int LONGEST_NAME = 60;

    /** A cell with more characters may be broken over lines. */
    private static final int LONGEST_UNBROKEN = 48;

    /** The SVG of each figure, by its file's name. */
    public final Map<String, String> figures = new LinkedHashMap<>();

    /** Why the figures are missing; empty if they are not. */
    public String noFigures = "";

    private final List<Map<String, Object>> model = new ArrayList<>();
    private final StringBuilder markdown = new StringBuilder(ReportFolder.MARK + "\n");

    public Page(List<Section> sections) {
        for (Section section : sections) {
            markdown.append("\n## " + TextTable.escapeMarkdown(SafeText.printable(section.title)) + "\n");
            List<Map<String, Object>> blocks = new ArrayList<>();
            section.blocks.forEach(block -> blocks.add(add(block)));
            model.add(Map.of("id", "s" + model.size(), "title", section.title, "blocks", blocks));
        }
    }

    public String markdown() {
        return markdown.toString();
    }

    /** The template escapes every text. A figure is an image, in which no script can run. */
    public String html() {
        StringWriter html = new StringWriter();
        new DefaultMustacheFactory()
                .compile(TEMPLATE)
                .execute(html, Map.of("mark", ReportFolder.MARK, "sections", model, "noFigures", noFigures));
        return html.toString();
    }

    private Map<String, Object> add(Section.Block block) {
        Map<String, Object> entry = new HashMap<>();
        if (block instanceof Section.Text text) {
            markdown.append("\n" + TextTable.escapeMarkdown(text.text()).replaceFirst("^[-+#>]", "\\\\$0") + "\n");
            entry.put("paragraph", text.text());
        } else if (block instanceof Section.Heading heading) {
            markdown.append("\n### " + TextTable.escapeMarkdown(heading.text()) + "\n");
            entry.put("heading", heading.text());
        } else if (block instanceof Section.Table holder) {
            TextTable table = holder.table();
            markdown.append("\n" + table.markdown());
            List<Boolean> numeric = IntStream.range(0, table.header().size())
                    .mapToObj(table::isNumeric)
                    .toList();
            List<Map<String, Object>> rows =
                    table.rows().stream().map(row -> cells(row, numeric)).toList();
            entry.put("table", Map.of("header", cells(table.header(), numeric), "rows", rows));
        } else if (block instanceof Section.Figures row) {
            List<Map<String, String>> images = new ArrayList<>();
            row.figures().forEach(named -> draw(named, images));
            entry.put("gallery", Map.of("images", images));
        }
        return entry;
    }

    private static Map<String, Object> cells(List<String> row, List<Boolean> numeric) {
        return Map.of(
                "cells",
                IntStream.range(0, row.size())
                        .mapToObj(c -> Map.of(
                                "text", row.get(c),
                                "number", numeric.get(c),
                                "long", row.get(c).length() > LONGEST_UNBROKEN))
                        .toList());
    }

    private void draw(Section.Named named, List<Map<String, String>> images) {
        if (!noFigures.isEmpty()) {
            return;
        }
        try {
            String svg = Charts.svg(named.figure());
            String file = fileFor(named.name());
            figures.put(file, ReportFolder.figureMark(file) + "\n" + svg);
            String title = SafeText.printable(named.figure().title);
            markdown.append("\n![" + TextTable.escapeMarkdown(title.replaceAll("[\\[\\]]", "")) + "](" + file + ")\n");
            images.add(Map.of("alt", title, "data", Base64.getEncoder().encodeToString(svg.getBytes(UTF_8))));
        } catch (IOException e) {
            noFigures = "no figures were drawn: " + e.getMessage();
        }
    }

    private String fileFor(String name) {
        String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String stem = ReportFolder.FIGURES + "/"
                + plain.substring(0, Math.min(plain.length(), LONGEST_NAME)).replaceFirst("-$", "");
        String file = stem + ".svg";
        for (int nth = 2; figures.containsKey(file); nth++) {
            file = stem + "-" + nth + ".svg";
        }
        return file;
    }
}
