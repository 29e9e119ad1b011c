package dev.colourful.solver;

import dev.colourful.input.BadInputException;
import dev.colourful.linalg.provided.Services;
import dev.colourful.solver.rule.RuleProvider;
import dev.colourful.solver.state.GuardedRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the providers on a class path offer.
 *
 * @param rules in the order of the table of algorithms
 * @param refusals a sentence for each provider that cannot be used
 */
record ClassPathRules(List<Algorithm> rules, List<String> refusals) {
    /** A name goes into JMH's parameters, lists with commas, CSV cells and the columns of a terminal. */
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9-]{0,23}");

    private static final int GREATEST_EXPONENT = 9;

    private record Offer(String provider, Algorithm algorithm) {
        Offer(RuleProvider provider) {
            this(provider.getClass().getName(), ClassPathRules.algorithm(provider));
        }
    }

    /** The class path is searched when this is first asked, which naming a built-in algorithm never does. */
    static ClassPathRules found() {
        return Found.RULES;
    }

    private static final class Found {
        static final ClassPathRules RULES = load(RuleProvider.class.getClassLoader());
    }

    static boolean isUsableName(String name) {
        return NAME.matcher(name).matches();
    }

    static ClassPathRules load(@Nullable ClassLoader loader) {
        List<String> refusals = new ArrayList<>();
        Map<String, List<Offer>> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (Offer offer : Services.load(RuleProvider.class, loader, Offer::new, refusals)) {
            byName.computeIfAbsent(offer.algorithm.id(), id -> new ArrayList<>())
                    .add(offer);
        }
        List<Algorithm> rules = new ArrayList<>();
        byName.forEach((name, offers) -> {
            if (offers.size() == 1) {
                rules.add(offers.get(0).algorithm());
            } else {
                // Taking the first would let the order of the class path decide what is measured.
                refusals.add(
                        "the rules of " + offers.stream().map(Offer::provider).collect(Collectors.joining(" and "))
                                + " are left out: they share the name '" + name + "'");
            }
        });
        return new ClassPathRules(rules.stream().sorted().toList(), List.copyOf(refusals));
    }

    static Algorithm algorithm(RuleProvider provider) {
        String name = provider.name();
        if (name == null || !isUsableName(name)) {
            throw new BadInputException(
                    "its name must be a letter and up to 23 more letters, digits or hyphens, not '" + name + "'");
        }
        Algorithm taken = Algorithm.among(Algorithm.builtIn(), name);
        if (taken != null) {
            throw new BadInputException("its name '" + name + "' is that of the built-in " + taken.id());
        }
        return Algorithm.fromClassPath(
                name, claim(provider.claimedExponent()), solve -> new GuardedRule(name, provider, solve));
    }

    private static @Nullable Claim claim(OptionalDouble claimed) {
        if (claimed.isEmpty()) {
            return null;
        }
        double exponent = claimed.getAsDouble();
        if (!(exponent >= 0 && exponent <= GREATEST_EXPONENT)) {
            throw new BadInputException(
                    "its claimed exponent must be from 0 to " + GREATEST_EXPONENT + ", not " + exponent);
        }
        return new Claim(exponent, false, Algorithm.Author.USER);
    }
}
