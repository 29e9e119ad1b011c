package dev.colourful.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides which files are parts of one run, and so may form one series. */
final class Sources {
    /** What IntelliJ IDEA, Eclipse and a debugger add, with a port that changes at each launch. */
    private static final Pattern IDE_OPTION = Pattern.compile(
            "-javaagent:.*(idea_rt|debugger-agent|javaagent-shaded)\\.jar.*|-Didea\\..*|-Djava\\.io\\.tmpdir=.*");

    private static final Pattern OWN_LAUNCHER = Pattern.compile("java(?: #(\\d{1,9}))?");

    private static final Pattern PORT = Pattern.compile("(?<=address=)[^,]*");

    /** From a temporary folder to the end of a path, less a library's name. */
    private static final Pattern TEMPORARY = Pattern.compile(
            "(?i)[/\\\\](te?mp|var/folders)[/\\\\][^,;:=]*?(?=[^/\\\\,;:=]*\\.(jar|so|dll|dylib)\\b|[,;:=]|$)");

    /** No option that holds a path is longer, and the search for one takes time that grows as the square. */
    private static final int LONGEST_OPTION = 1000;

    private Sources() {}

    /** Run folders may come from different machines, and a file's tables were set apart: neither is ever joined. */
    static List<Measurement> named(
            Map<String, List<Measurement>> bySource, Set<String> runs, Set<String> tables, Consumer<String> notes) {
        Map<String, String> firstOptions = new HashMap<>();
        Map<String, List<Measurement>> plain = new LinkedHashMap<>();
        bySource.forEach((source, cells) -> {
            if (!runs.contains(source)) {
                plain.put(
                        source,
                        cells.stream()
                                .map(cell -> withOptionsOfFirstAlike(cell, firstOptions))
                                .toList());
            }
        });
        Map<String, List<Measurement>> files = new LinkedHashMap<>(plain);
        files.keySet().removeAll(tables);
        Map<String, String> joinedAs = joined(files);
        Map<BenchmarkKey, Integer> repeats = new HashMap<>();
        Map<BenchmarkKey, List<Measurement>> all = new LinkedHashMap<>();
        bySource.forEach((source, cells) -> {
            String name = joinedAs.getOrDefault(source, source);
            for (Measurement cell : plain.getOrDefault(source, cells)) {
                int nth = repeats.merge(cell.key().withSource(source), 1, Integer::sum);
                BenchmarkKey subject = cell.key().withSource(Results.numbered(name, nth));
                all.computeIfAbsent(subject, key -> new ArrayList<>()).add(cell.about(subject));
            }
        });
        all.values().stream()
                .filter(cells -> cells.size() > 1)
                .map(cells -> cells.get(0).key().shortName() + ": a cell that " + cells.size()
                        + " files repeat is taken as one, with their mean")
                .distinct()
                .forEach(notes);
        return nameJvms(all.values().stream().map(Measurements::pooled).toList());
    }

    private static Measurement withOptionsOfFirstAlike(Measurement cell, Map<String, String> firstOptions) {
        String options = cell.key().jvmArgs();
        String essence = Stream.of(options.split(" (?=-)", -1))
                .filter(option -> option.length() > LONGEST_OPTION
                        || !IDE_OPTION.matcher(option).matches())
                .map(option -> option.startsWith("-agentlib:jdwp")
                        ? PORT.matcher(option).replaceAll("")
                        : option)
                .map(option -> option.length() > LONGEST_OPTION
                        ? option
                        : TEMPORARY.matcher(option).replaceAll("/tmp/"))
                .collect(Collectors.joining(" "));
        return cell.about(cell.key().withJvmArgs(firstOptions.computeIfAbsent(essence, key -> options)));
    }

    /** The name that each file takes as part of a run: all of them together, or failing that those of each folder. */
    private static Map<String, String> joined(Map<String, List<Measurement>> files) {
        Map<String, String> names = new HashMap<>();
        if (areOneRun(files.values())) {
            files.keySet().forEach(file -> names.put(file, ""));
            return names;
        }
        files.keySet().stream()
                .collect(Collectors.groupingBy(file ->
                        file.substring(0, Math.max(0, Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\'))))))
                .forEach((folder, members) -> {
                    if (members.size() > 1
                            && areOneRun(members.stream().map(files::get).toList())) {
                        members.forEach(file -> names.put(file, folder));
                    }
                });
        return names;
    }

    /** Files may repeat a baseline, if each adds a size of its own. A repeated series shows two runs. */
    private static boolean areOneRun(Collection<List<Measurement>> files) {
        List<Measurement> cells = files.stream().flatMap(List::stream).toList();
        Map<BenchmarkKey, Long> counts = cells.stream()
                .map(Measurement::key)
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
        if (counts.size() == cells.size()) {
            return true;
        }
        Predicate<Measurement> once = cell -> counts.getOrDefault(cell.key(), 0L) == 1;
        return files.stream().allMatch(file -> file.stream().anyMatch(once) && Measurements.areDistinct(file))
                && haveSizes(cells.stream().filter(once))
                && !haveSizes(cells.stream().filter(once.negate()));
    }

    private static boolean haveSizes(Stream<Measurement> cells) {
        return cells.collect(Collectors.groupingBy(cell -> cell.key().benchmark())).values().stream()
                .anyMatch(ofOne -> Sizes.find(ofOne).isPresent());
    }

    /** A JVM is called by its version, and numbered if another of the same source shares that. */
    private static List<Measurement> nameJvms(List<Measurement> cells) {
        Map<List<String>, Set<String>> namesakes = new HashMap<>();
        cells.forEach(cell -> namesakes
                .computeIfAbsent(sourceAndVersion(cell.key()), key -> new LinkedHashSet<>())
                .add(cell.key().jvm()));
        Map<List<String>, String> names = new HashMap<>();
        namesakes.forEach((key, jvms) -> {
            List<Integer> stated = jvms.stream().map(Sources::statedNumber).toList();
            boolean usable = !stated.contains(0) && Set.copyOf(stated).size() == stated.size();
            int place = 0;
            for (String jvm : jvms) {
                names.put(
                        List.of(key.get(0), jvm), Results.numbered(key.get(1), usable ? stated.get(place) : place + 1));
                place++;
            }
        });
        return cells.stream()
                .map(cell -> cell.about(cell.key()
                        .withJvm(names.getOrDefault(
                                List.of(cell.key().source(), cell.key().jvm()), ""))))
                .toList();
    }

    private static List<String> sourceAndVersion(BenchmarkKey subject) {
        return List.of(subject.source(), subject.jvm().split(Measurements.JVM_DETAIL, -1)[0]);
    }

    /** The number that our own runs give a JVM, which holds in whatever order its cells come; 0 for any other. */
    private static int statedNumber(String jvm) {
        Matcher launcher = OWN_LAUNCHER.matcher(jvm.substring(jvm.lastIndexOf(Measurements.JVM_DETAIL) + 1));
        if (!launcher.matches()) {
            return 0;
        }
        return launcher.group(1) == null ? 1 : Integer.parseInt(launcher.group(1));
    }
}
