package dev.colourful.report;

import dev.colourful.analysis.LineGrowth;
import dev.colourful.analysis.Measurement;
import dev.colourful.analysis.statistics.Estimate;
import dev.colourful.benchmark.steps.Yardstick;
import dev.colourful.run.claims.ClaimFinding;
import dev.colourful.run.claims.Exponent;
import dev.colourful.run.claims.Step;
import dev.colourful.run.claims.StepCounts;
import dev.colourful.run.claims.StepTimes;
import dev.colourful.support.Json;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** claims.json: every verdict, for programs. A value that could not be estimated is left out. */
public final class ClaimsJson {
    public static final String FILE = "claims.json";

    /** How the file begins, by which a later report knows that it may replace it. */
    public static final String START = "{\n  \"formatVersion\" : 1,\n  \"claims\" : [";

    private static final int FORMAT_VERSION = 1;

    /** Few enough that the last bits of a logarithm, which differ between processors, never show. */
    private static final MathContext DIGITS = new MathContext(5);

    private ClaimsJson() {}

    public static String text(List<RunFindings> runs) {
        List<Map<String, @Nullable Object>> claims = new ArrayList<>();
        runs.forEach(run -> run.claims().all().forEach(one -> claims.add(entry(run, one))));
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("formatVersion", FORMAT_VERSION);
        json.put("claims", claims);
        // Apart, since a program may count on every entry of claims having a verdict.
        List<Map<String, @Nullable Object>> unclaimed = new ArrayList<>();
        runs.forEach(run -> run.claims().unclaimed().forEach(one -> unclaimed.add(entry(run, one))));
        if (!unclaimed.isEmpty()) {
            json.put("unclaimed", unclaimed);
        }
        return Json.text(json).replace("\r\n", "\n");
    }

    private static Map<String, @Nullable Object> entry(RunFindings run, ClaimFinding finding) {
        Step step = finding.step();
        Measurement largest = finding.series().largest();
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("algorithm", step.algorithm().id());
        json.put("backend", step.backend());
        json.put("generator", step.generator());
        json.put(
                "jvm",
                unlessEmpty(
                        step.jvm().isEmpty() && !largest.key().jvm().isEmpty()
                                ? "JDK " + largest.key().jvm()
                                : step.jvm()));
        json.put("source", unlessEmpty(run.source()));
        finding.claim().ifPresent(claim -> {
            json.put("claim", number(claim.exponent()));
            json.put("atLeast", claim.atLeast());
            json.put("claimedBy", word(claim.author()));
        });
        Exponent exponent = finding.exponent();
        json.put("exponent", number(exponent.value().value()));
        json.put("interval", interval(exponent.value()));
        json.put("basis", exponent.basis().toString());
        json.put("line", finding.line().map(LineGrowth.Line::place).orElse(null));
        json.put("lineShare", number(finding.line().map(LineGrowth.Line::share).orElse(Double.NaN)));
        finding.counts().ifPresent(counts -> {
            json.put("totalSlope", number(counts.total().value()));
            json.put("totalInterval", interval(counts.total()));
            json.put("bytecodes", number(StepCounts.mean(largest, LineGrowth.BYTECODES)));
            json.put("flops", number(StepCounts.mean(largest, LineGrowth.FLOPS)));
            json.put("flopsFormula", counts.flops().map(Names::formula).orElse(null));
        });
        json.put("yardstickExponent", number(exponent.yardstick().value()));
        json.put("yardstickInterval", interval(exponent.yardstick()));
        json.put("costExponent", number(exponent.cost().value()));
        json.put("costInterval", interval(exponent.cost()));
        json.put("rawSlope", number(finding.timeSlope().value()));
        json.put("rawInterval", interval(finding.timeSlope()));
        json.put("countedSlope", number(finding.flopsSlope()));
        json.put("verdict", unlessEmpty(Names.verdict(finding)));
        json.put("reason", unlessEmpty(finding.verdict().reason()));
        // Counts do not depend on the JIT.
        boolean jitBusy =
                finding.counts().isEmpty() && run.jitWasBusy(finding.times().orElseThrow());
        json.put("jitBusy", jitBusy ? true : null);
        json.put("tailFrom", number(finding.fittedFrom()));
        json.put("tailTo", number(finding.series().largestSize()));
        json.put("forks", Math.max(1, largest.forks().size()));
        finding.times()
                .ifPresent(times -> putTimes(json, times, finding.counts().isPresent()));
        return json;
    }

    private static void putTimes(Map<String, @Nullable Object> json, StepTimes times, boolean counted) {
        Measurement largest = times.largest();
        json.put("seconds", number(largest.value()));
        json.put("timedAt", counted ? number(times.cells().lastKey()) : null);
        times.cost(largest).ifPresent(cost -> {
            json.put("yardstick", Yardstick.of(times.step().algorithm()).word());
            json.put("cost", number(cost.value()));
            json.put("wholeStepExponent", number(times.exponent().value().value()));
        });
        json.put("newtonSteps", number(times.newtonSteps(largest)));
        json.put("newtonShare", number(times.newtonShare(largest)));
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static @Nullable String unlessEmpty(String text) {
        return text.isEmpty() ? null : text;
    }

    private static @Nullable BigDecimal number(double value) {
        return Double.isFinite(value) ? rounded(value) : null;
    }

    private static @Nullable List<BigDecimal> interval(Estimate estimate) {
        return estimate.hasInterval() ? List.of(rounded(estimate.low()), rounded(estimate.high())) : null;
    }

    private static BigDecimal rounded(double value) {
        BigDecimal digits = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
        return digits.scale() < 0 ? digits.setScale(0) : digits;
    }
}
