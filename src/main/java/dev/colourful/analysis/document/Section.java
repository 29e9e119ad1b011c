package dev.colourful.analysis.document;

import dev.colourful.support.SafeText;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One titled part of a report, in the order added: as a rule a question, its answer, a table and a figure. All text is plain. */
public final class Section {
    sealed interface Block {}

    /** A paragraph. The page makes an answer stand out. */
    record Text(String text, boolean isAnswer) implements Block {}

    record Heading(String text) implements Block {}

    /** One with a summary is folded away under it, and left out of the terminal. */
    record Table(String summary, TextTable table) implements Block {}

    /** Figures added one after another, which the page sets side by side. */
    record Figures(List<Named> figures) implements Block {}

    record Named(String name, Figure figure) {}

    final String title;
    final List<Block> blocks = new ArrayList<>();

    public Section(String title) {
        this.title = SafeText.printable(title);
    }

    /** The answer to the title. Like every empty part, an empty one is left out. */
    public Section answer(String paragraph) {
        return addUnless(paragraph.isEmpty(), new Text(SafeText.printable(paragraph), true));
    }

    public Section text(String paragraph) {
        return addUnless(paragraph.isEmpty(), new Text(SafeText.printable(paragraph), false));
    }

    public Section text(List<String> paragraphs) {
        paragraphs.forEach(this::text);
        return this;
    }

    public Section heading(String heading) {
        blocks.add(new Heading(SafeText.printable(heading)));
        return this;
    }

    public Section table(TextTable table) {
        return folded("", table);
    }

    /** A table of which only the summary shows until the reader opens it. */
    public Section folded(String summary, TextTable table) {
        return addUnless(table.isEmpty(), new Table(SafeText.printable(summary), table.withoutBlankColumns()));
    }

    /** The figure's file is named after {@code name}. */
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

    /** A figure that is left out unless some series has two points, since a table then says as much in less room. */
    public Section trend(String name, Figure figure) {
        return figure.hasLines() ? figure(name, figure) : this;
    }

    /** Such a section explains tables and figures that it does not have. */
    public boolean hasOnlyText() {
        return blocks.stream()
                .allMatch(block -> block instanceof Heading || (block instanceof Text text && !text.isAnswer()));
    }

    /** The same section, titled as one of several sources'. */
    public Section from(String source) {
        Section titled = new Section(title + " (" + source + ")");
        titled.blocks.addAll(blocks);
        return titled;
    }

    /** For a terminal: its title, sentences and tables, without figures or folded parts. */
    public String text(int width) {
        StringBuilder text = new StringBuilder(title + "\n");
        for (Block block : blocks) {
            if (block instanceof Text paragraph) {
                text.append(Formats.paragraphs(List.of(paragraph.text()), width));
            } else if (block instanceof Heading heading) {
                text.append("\n").append(heading.text());
            } else if (block instanceof Table holder && holder.summary().isEmpty()) {
                text.append("\n").append(holder.table().text(width)).append("\n");
            }
        }
        return text.toString();
    }

    public List<Figure> figures() {
        return blocks.stream()
                .flatMap(block -> block instanceof Figures row ? row.figures().stream() : Stream.empty())
                .map(Named::figure)
                .toList();
    }

    private Section addUnless(boolean empty, Block block) {
        if (!empty) {
            blocks.add(block);
        }
        return this;
    }
}
