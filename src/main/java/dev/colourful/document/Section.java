package dev.colourful.document;

import dev.colourful.support.SafeText;
import java.util.ArrayList;
import java.util.List;

/** One titled part of a report: paragraphs, tables and figures in the order added. All text is plain. */
public final class Section {
    public sealed interface Block {}

    record Text(String text) implements Block {}

    record Heading(String text) implements Block {}

    record Table(TextTable table) implements Block {}

    /** Figures added one after another, which the page sets side by side. */
    public record Figures(List<Named> figures) implements Block {}

    public record Named(String name, Figure figure) {}

    final String title;
    public final List<Block> blocks = new ArrayList<>();

    public Section(String title) {
        this.title = title;
    }

    public Section text(String paragraph) {
        blocks.add(new Text(SafeText.printable(paragraph)));
        return this;
    }

    public Section heading(String heading) {
        blocks.add(new Heading(SafeText.printable(heading)));
        return this;
    }

    /** Such a section explains tables and figures that it does not have. */
    public boolean hasOnlyText() {
        return blocks.stream().allMatch(block -> block instanceof Text || block instanceof Heading);
    }

    /** The same section, titled as one of several sources'. */
    public Section from(String source) {
        Section section = new Section(title + " (" + source + ")");
        section.blocks.addAll(blocks);
        return section;
    }

    /** An empty table is left out. */
    public Section table(TextTable table) {
        if (!table.isEmpty()) {
            blocks.add(new Table(table));
        }
        return this;
    }

    /** The figure's file is named after {@code name}. An empty figure is left out. */
    public Section figure(String name, Figure figure) {
        if (figure.isEmpty()) {
            return this;
        }
        if (!blocks.isEmpty() && blocks.get(blocks.size() - 1) instanceof Figures last) {
            last.figures().add(new Named(name, figure));
        } else {
            blocks.add(new Figures(new ArrayList<>(List.of(new Named(name, figure)))));
        }
        return this;
    }
}
