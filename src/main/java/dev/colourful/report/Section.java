package dev.colourful.report;

import dev.colourful.io.SafeText;
import java.util.ArrayList;
import java.util.List;

/** One titled part of a report: paragraphs, tables and figures in the order added. All text is plain. */
final class Section {
    sealed interface Block {}

    record Text(String text) implements Block {}

    record Heading(String text) implements Block {}

    record Table(TextTable table) implements Block {}

    /** Figures added one after another, which the page sets side by side. */
    record Figures(List<Named> figures) implements Block {}

    record Named(String name, Figure figure) {}

    final String title;
    final List<Block> blocks = new ArrayList<>();

    Section(String title) {
        this.title = title;
    }

    Section text(String paragraph) {
        blocks.add(new Text(SafeText.printable(paragraph)));
        return this;
    }

    Section heading(String heading) {
        blocks.add(new Heading(SafeText.printable(heading)));
        return this;
    }

    /** Such a section explains tables and figures that it does not have. */
    boolean hasOnlyText() {
        return blocks.stream().allMatch(block -> block instanceof Text || block instanceof Heading);
    }

    /** The same section, titled as one of several sources'. */
    Section from(String source) {
        Section section = new Section(title + " (" + source + ")");
        section.blocks.addAll(blocks);
        return section;
    }

    /** An empty table is left out. */
    Section table(TextTable table) {
        if (!table.isEmpty()) {
            blocks.add(new Table(table));
        }
        return this;
    }

    /** The figure's file is named after {@code name}. An empty figure is left out. */
    Section figure(String name, Figure figure) {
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
