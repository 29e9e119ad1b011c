package dev.colourful.analysis;

import dev.colourful.support.TextFiles;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;

/** One file of JMH results, whose format is told from its text and not from its name. */
final class JmhFile {
    private static final int MOST_CHARACTERS = 1 << 28;
    private static final int START = 8192;
    private static final Pattern JSON = Pattern.compile("\\s*\\[");

    private JmhFile() {}

    /** Empty if the file is of some other kind. Cells with no usable score are left out, with a note. */
    static Optional<List<Measurement>> read(Path file, Consumer<String> notes) throws IOException {
        try (Reader reader = TextFiles.open(file)) {
            char[] buffer = new char[START];
            String start = new String(buffer, 0, IOUtils.read(reader, buffer));
            if (start.isBlank()) {
                throw new IllegalArgumentException("the file is empty; JMH fills it only when a run ends");
            }
            Matcher header = JmhCsv.HEADER.matcher(start);
            boolean json = JSON.matcher(start).lookingAt();
            if (!json && !header.find()) {
                return Optional.empty();
            }
            StringBuilder text = new StringBuilder(start);
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                if (text.append(buffer, 0, count).length() > MOST_CHARACTERS) {
                    throw new IllegalArgumentException("larger than the limit of " + (MOST_CHARACTERS >> 20) + " MiB");
                }
            }
            Reader whole = new StringReader(text.toString());
            List<Measurement> cells = json ? JmhJson.read(whole) : JmhCsv.read(whole, header);
            if (!json && "\r\n".indexOf(text.charAt(text.length() - 1)) < 0) {
                notes.accept(file + ": the last line has no line end, so the file may be cut short");
            }
            return Optional.of(usable(cells, file, notes));
        } catch (IllegalArgumentException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    private static List<Measurement> usable(List<Measurement> cells, Path file, Consumer<String> notes) {
        List<Measurement> usable = cells.stream()
                .filter(cell -> cell.seconds() > 0 && Double.isFinite(cell.seconds()))
                .toList();
        if (usable.size() < cells.size()) {
            notes.accept(file + ": left out " + (cells.size() - usable.size()) + " of " + cells.size()
                    + " results, whose score is not a positive number (CSV rounds tiny scores to 0)");
        }
        return usable;
    }
}
