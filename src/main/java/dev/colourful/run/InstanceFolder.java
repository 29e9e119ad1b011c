package dev.colourful.run;

import dev.colourful.files.Instance;
import dev.colourful.files.PointFiles;
import dev.colourful.files.TableLayout;
import dev.colourful.files.WrittenNumbers;
import dev.colourful.input.BadInputException;
import dev.colourful.problem.Conditioning;
import dev.colourful.run.store.Plan;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import org.jspecify.annotations.Nullable;

/** A user's folder of instances. Every file is read through before anything is timed. */
public record InstanceFolder(Path path, List<Member> members) {
    private static final Pattern ENDINGS = Pattern.compile("(?i)[^.].*\\.(csv|tsv|npy)");
    private static final int MOST_FILES = 2_000;
    private static final int MOST_NAMED = 10;

    /**
     * One file.
     *
     * @param digest of its bytes, by which a resumed run and the shards know that it is the same
     * @param rho NaN where {@link Conditioning} gives none
     */
    public record Member(String name, int dimension, String digest, double rho) {}

    public static InstanceFolder read(Path path, Consumer<String> notes) throws IOException {
        if (!Files.isDirectory(path)) {
            throw new BadInputException("--instances needs a folder of CSV or .npy files, and " + path + " is none");
        }
        Map<Boolean, List<Path>> entries;
        try (Stream<Path> listing = Files.list(path)) {
            entries = listing.filter(file -> !name(file).startsWith("."))
                    .sorted()
                    .collect(Collectors.partitioningBy(file -> !Files.isDirectory(file)
                            && ENDINGS.matcher(name(file)).matches()));
        }
        List<Path> files = entries.getOrDefault(true, List.of());
        List<Path> others = entries.getOrDefault(false, List.of());
        if (files.isEmpty() || files.size() > MOST_FILES) {
            throw new BadInputException(path + " must hold 1 to " + MOST_FILES
                    + " files that end in .csv, .tsv or .npy, not " + files.size());
        }
        if (!others.isEmpty()) {
            notes.accept("note: left out, as they are not .csv, .tsv or .npy files: "
                    + others.stream()
                            .limit(MOST_NAMED)
                            .map(InstanceFolder::name)
                            .collect(Collectors.joining(", "))
                    + (others.size() > MOST_NAMED ? " and " + (others.size() - MOST_NAMED) + " more" : ""));
        }
        List<Member> members = new ArrayList<>();
        for (Path file : files) {
            try {
                members.add(member(file, notes));
            } catch (IOException | BadInputException unreadable) {
                String cause = String.valueOf(unreadable.getMessage());
                notes.accept("error: " + (cause.contains(name(file)) ? cause : file + ": " + cause));
            }
        }
        if (members.size() < files.size()) {
            throw new BadInputException((files.size() - members.size()) + " of the " + files.size() + " files in "
                    + path
                    + " cannot be read, so nothing was timed; mend them, or move them away. Options for reading, such as"
                    + " --columns, belong to solve: run reads each file as it stands");
        }
        return new InstanceFolder(path, members);
    }

    private static Member member(Path file, Consumer<String> notes) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(file
                    + (Files.exists(file)
                            ? ": is a pipe or a device, and every fork must read the file anew"
                            : ": is a link that leads to no file"));
        }
        Consumer<String> warnings = warning -> notes.accept("warning: " + warning);
        Instance instance = PointFiles.readInstance(file, TableLayout.UNSTATED, new WrittenNumbers(false), warnings);
        instance.doubt().ifPresent(warnings);
        instance.checkValues();
        CRC32C checksum = new CRC32C();
        try (InputStream bytes = new CheckedInputStream(Files.newInputStream(file), checksum)) {
            long length = bytes.transferTo(OutputStream.nullOutputStream());
            return new Member(
                    name(file),
                    instance.dimension(),
                    length + "-" + Long.toHexString(checksum.getValue()),
                    instance.read(() -> Conditioning.rho(instance.source())));
        }
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }

    /** A resumed run must find the files that it was started on. */
    public static void requireSame(Plan plan, @Nullable InstanceFolder folder) {
        Map<String, String> then = Objects.requireNonNullElse(plan.instances(), Map.of());
        if (folder == null && !then.isEmpty()) {
            throw new BadInputException("cannot resume: repeat --instances, since the run stores no path");
        }
        Map<String, String> now = folder == null ? Map.of() : folder.digests();
        Stream.concat(then.keySet().stream(), now.keySet().stream())
                .filter(name -> !Objects.equals(then.get(name), now.get(name)))
                .findFirst()
                .ifPresent(name -> {
                    throw new BadInputException(
                            "cannot resume: " + name + " was added, removed or changed since the run started");
                });
    }

    Map<String, Double> rhos() {
        return members.stream()
                .filter(member -> Double.isFinite(member.rho))
                .collect(Collectors.toMap(Member::name, Member::rho, (a, b) -> a, TreeMap::new));
    }

    Map<String, String> digests() {
        return members.stream().collect(Collectors.toMap(Member::name, Member::digest, (a, b) -> a, TreeMap::new));
    }
}
