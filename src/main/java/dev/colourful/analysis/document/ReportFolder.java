package dev.colourful.analysis.document;

import dev.colourful.support.AtomicFile;
import dev.colourful.support.Folders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes a report's files, replacing only those that an earlier report wrote, which it knows by how they begin. */
public final class ReportFolder {
    static final String FIGURES = "figures";
    /** The name, without an ending, of the page that some reports have beside their first. */
    public static final String SECOND_PAGE = "paper-tables";

    /** A comment in HTML, SVG and Markdown alike. It must never change, or old reports could not be replaced. */
    static final String MARK = "<!-- Written by colourful's report command, which replaces this file. -->";

    private static final int START = 256;

    private ReportFolder() {}

    /**
     * Writes nothing if any file is in the way.
     *
     * @param files maps a relative name to its text
     * @param dataStarts how the report's files begin whose format has no comments, and so no mark
     */
    public static void write(Path folder, Map<String, String> files, List<String> dataStarts) throws IOException {

        for (String name : files.keySet()) {
            Path file = folder.resolve(name);
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isOurs(file, dataStarts)) {
                throw new IOException(file + " was not written by report, and would be overwritten;"
                        + " move it, or name another folder with --out");
            }
        }
        Folders.create(folder);
        Path figures = folder.resolve(FIGURES);
        if (files.keySet().stream().anyMatch(name -> name.startsWith(FIGURES))) {
            Folders.create(figures);
            removeOldFigures(figures, files);
        }

        for (String ending : List.of(".md", ".html")) {
            if (!files.containsKey(SECOND_PAGE + ending) && isOurs(folder.resolve(SECOND_PAGE + ending), List.of())) {
                Files.delete(folder.resolve(SECOND_PAGE + ending));
            }
        }

        for (Map.Entry<String, String> file : files.entrySet()) {
            AtomicFile.writeText(folder.resolve(file.getKey()), file.getValue());
        }
    }

    private static void removeOldFigures(Path figures, Map<String, String> files) throws IOException {
        try (Stream<Path> listing = Files.list(figures)) {
            for (Path old : listing.toList()) {
                // A copy that a user kept under another name no longer holds its own name.
                String name = FIGURES + "/" + old.getFileName();
                if (!files.containsKey(name) && start(old).contains(figureMark(name))) {
                    Files.delete(old);
                }
            }
        }
    }

    static String figureMark(String name) {
        return MARK + "<!-- " + name + " -->";
    }

    private static boolean isOurs(Path file, List<String> dataStarts) throws IOException {
        String start = start(file);
        return start.contains(MARK) || dataStarts.stream().anyMatch(start::startsWith);
    }

    private static String start(Path file) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(START), StandardCharsets.UTF_8);
        }
    }
}
