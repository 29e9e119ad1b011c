package dev.colourful.profiler;

import dev.colourful.profiler.runtime.Counters;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What each counter of this JVM stands for, and which methods have no counters. */
final class Sites {
    /** Each thread has a copy of every page that it uses, so pages are short. */
    private static final int PAGE_LENGTH = 16;

    private static final List<@Nullable Site[]> PAGES = new ArrayList<>();
    private static final Map<String, Declared> CLASSES = new HashMap<>();
    private static final Set<String> UNREADABLE = new HashSet<>();
    private static int used;

    /** The page of a method's counters, and the index of the first slot before them. */
    record Place(int page, int first) {
        int counter(int nth) {
            return first + Counters.SAMPLING_SLOTS + nth;
        }
    }

    /** Methods are given by name and descriptor. */
    private record Declared(@Nullable String superclass, Set<String> methods, Set<String> uncounted) {}

    private Sites() {}

    static synchronized Place reserve(List<Site> sites) {
        int slots = Counters.SAMPLING_SLOTS + sites.size();
        if (PAGES.isEmpty() || used + slots > PAGE_LENGTH) {
            used = Counters.PAGE_NUMBER + 1;
            int length = Math.max(PAGE_LENGTH, used + slots);
            Counters.newPage(length);
            PAGES.add(new Site[length]);
        }
        Place place = new Place(PAGES.size() - 1, used);
        used += Counters.SAMPLING_SLOTS;
        for (Site site : sites) {
            PAGES.get(place.page())[used++] = site;
        }
        return place;
    }

    /** Null for a slot that is no counter. */
    static synchronized @Nullable Site at(int page, int index) {
        return PAGES.get(page)[index];
    }

    static synchronized void declare(
            String owner, @Nullable String superclass, Set<String> methods, Set<String> uncounted) {
        CLASSES.put(owner, new Declared(superclass, methods, uncounted));
    }

    /** Records a class that could not be instrumented at all. */
    static synchronized void declareUncounted(String owner) {
        UNREADABLE.add(owner);
    }

    static synchronized boolean isDeclared(String owner) {
        return CLASSES.containsKey(owner) || UNREADABLE.contains(owner);
    }

    /** The name to report a call by, if the work behind it is not counted. */
    static synchronized Optional<String> uncounted(Site.Call call) {
        if (call.owner().startsWith(Policy.VECTOR_API) || UNREADABLE.contains(call.owner())) {
            return Optional.of(call.owner().replace('/', '.'));
        }
        String method = call.name() + call.descriptor();
        String owner = call.owner();
        Declared type = CLASSES.get(owner);
        while (type != null && type.superclass() != null && !type.methods().contains(method)) {
            owner = type.superclass();
            type = CLASSES.get(owner);
        }
        return type != null && type.uncounted().contains(method)
                ? Optional.of(owner.replace('/', '.') + "." + call.name())
                : Optional.empty();
    }
}
