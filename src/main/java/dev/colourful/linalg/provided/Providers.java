package dev.colourful.linalg.provided;

import dev.colourful.input.BadInputException;
import dev.colourful.linalg.Backend;
import dev.colourful.linalg.system.LoadFailure;
import dev.colourful.spi.BackendProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The providers that a class loader has. One that is broken never hides the others. */
public final class Providers {
    /** A name goes into CSV, HTML, file names and command lines, and the harness adds to it after a colon or an @. */
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_-]{0,31}");

    public static final String NAME_RULE =
            "a name is a lower-case letter and at most 31 more, or digits, hyphens and underscores";

    private final Map<String, Entry> entries = new TreeMap<>();
    private final List<String> refusals = new ArrayList<>();
    private final boolean someAreNameless;

    private static final class Entry {
        final BackendProvider provider;
        final String name;
        final boolean hasThreads;

        @Nullable
        Backend loaded;

        @Nullable
        BadInputException failure;

        Entry(BackendProvider provider) {
            this.provider = provider;
            name = provider.name();
            if (name == null || !isUsable(name)) {
                throw new BadInputException(
                        "its name '" + LoadFailure.oneLine(String.valueOf(name)) + "' is unusable; " + NAME_RULE);
            }
            hasThreads = provider.hasThreads();
        }
    }

    /** {@code taken} are the names of the built-in backends. */
    public Providers(ClassLoader loader, List<String> taken) {
        List<Entry> found = Services.load(BackendProvider.class, loader, Entry::new, refusals);
        someAreNameless = !refusals.isEmpty();
        found.forEach(entry -> add(entry, taken));
    }

    private void add(Entry entry, List<String> taken) {
        String type = entry.provider.getClass().getName();
        if (taken.contains(entry.name)) {
            refusals.add("the provider " + type + " is left out: " + entry.name
                    + " is the name of a built-in backend; give it another");
            return;
        }
        Entry first = entries.putIfAbsent(entry.name, entry);
        if (first != null) {
            // The order of the class path must not decide which of the two is measured.
            first.failure = new BadInputException("the backend " + entry.name + " cannot load: both "
                    + first.provider.getClass().getName() + " and " + type + " have that name; give one another");
        }
    }

    public static boolean isUsable(String name) {
        return NAME.matcher(name).matches();
    }

    /** In alphabetical order. */
    public List<String> names() {
        return List.copyOf(entries.keySet());
    }

    /** Why each provider that has no name in the list was left out. */
    public List<String> refusals() {
        return List.copyOf(refusals);
    }

    /** A provider that failed before it gave a usable name may be the one that is meant, and loading will say so. */
    public boolean mayHave(String name) {
        return entries.containsKey(name) || (someAreNameless && isUsable(name));
    }

    public boolean hasThreads(String name) {
        Entry entry = entries.get(name);
        return entry != null && entry.hasThreads;
    }

    public synchronized Backend load(String name) {
        Entry entry = entries.get(name);
        if (entry == null) {
            throw new BadInputException("the backend " + name + " cannot load: no provider that loads has that name; "
                    + String.join("; ", refusals));
        }
        if (entry.failure != null) {
            throw new BadInputException(entry.failure.getMessage(), entry.failure);
        }
        if (entry.loaded == null) {
            try {
                entry.loaded = new ProvidedBackend(name, entry.provider, entry.hasThreads);
            } catch (LinkageError | AssertionError | Exception e) {
                entry.failure =
                        new BadInputException("the backend " + name + " cannot load: " + LoadFailure.ofProvider(e), e);
                throw entry.failure;
            }
        }
        return entry.loaded;
    }
}
