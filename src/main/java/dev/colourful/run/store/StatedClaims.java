package dev.colourful.run.store;

import dev.colourful.input.BadInputException;
import dev.colourful.solver.Algorithm;
import dev.colourful.solver.Claim;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The claims that a run judges: the built-in ones, but for those that its user stated. The claim of a rule from the class
 * path is kept here too, so that its verdict does not need the rule's provider.
 */
public record StatedClaims(List<String> stated) {
    public static final StatedClaims NONE = new StatedClaims(List.of());

    private static final Pattern FORM = Pattern.compile("\\s*([\\w-]+)\\s*(>?)=\\s*(\\d(?:\\.\\d{1,3})?)\\s*");

    private static final String BY_PROVIDER = ", by its provider";

    /** Each is such as A2=4, or A1>=3 for a lower bound. */
    public StatedClaims {
        stated = List.copyOf(stated);
        parse(stated);
    }

    /** From the command line, where a name that no algorithm has is a slip. */
    public static StatedClaims ofUser(List<String> stated) {
        parse(stated).keySet().forEach(claimed -> Algorithm.named(claimed.id()));
        return new StatedClaims(stated);
    }

    private static Map<Algorithm, Claim> parse(List<String> stated) {
        Map<Algorithm, Claim> claims = new TreeMap<>();
        for (String text : stated) {
            Matcher parts = FORM.matcher(text.replace(BY_PROVIDER, ""));
            if (!parts.matches()) {
                throw new BadInputException("a claim is an algorithm and an exponent under 10, such as A2=4 or"
                        + " 'A1>=3', not '" + text + "'");
            }
            Algorithm algorithm = Algorithm.stored(parts.group(1));
            Claim claim = new Claim(
                    Double.parseDouble(parts.group(3)), !parts.group(2).isEmpty(), Algorithm.Author.USER);
            if (claims.put(algorithm, claim) != null) {
                throw new BadInputException("--claim names " + algorithm.id() + " twice");
            }
        }
        return claims;
    }

    /** Adds the claims of the rules on the class path, unless they have one here. */
    public StatedClaims withThoseOfProviders() {
        Set<Algorithm> claimed = parse(stated).keySet();
        List<String> all = new ArrayList<>(stated);
        for (Algorithm rule : Algorithm.values()) {
            if (rule.isFromClassPath() && !claimed.contains(rule)) {
                rule.claim()
                        .ifPresent(claim -> all.add(
                                String.format(Locale.ROOT, "%s=%.3f%s", rule.id(), claim.exponent(), BY_PROVIDER)));
            }
        }
        return new StatedClaims(all);
    }

    /** Those that the user named. */
    public Set<Algorithm> algorithms() {
        return parse(stated.stream().filter(text -> !text.endsWith(BY_PROVIDER)).toList())
                .keySet();
    }

    public Optional<Claim> on(Algorithm algorithm) {
        return Optional.ofNullable(parse(stated).get(algorithm)).or(algorithm::claim);
    }
}
