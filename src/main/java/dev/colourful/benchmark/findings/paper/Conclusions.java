package dev.colourful.benchmark.findings.paper;

import dev.colourful.analysis.Comparison.Ratio;
import dev.colourful.analysis.Estimate;
import dev.colourful.benchmark.findings.SolveRanking;
import dev.colourful.benchmark.findings.SolveRanking.Lead;
import dev.colourful.benchmark.findings.paper.Evidence.Standing;
import dev.colourful.benchmark.study.Paper;
import dev.colourful.benchmark.study.Result;
import dev.colourful.benchmark.study.Study;
import dev.colourful.solver.Algorithm;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The paper's conclusions, tested on the times of a run and the counts of studies. */
public record Conclusions(List<Evidence> all, List<TubeGrowth> tubes) {
    /** The least that the paper calls a gain is A4's saving of 10%. */
    public static final double GAIN = 1 / 0.9;

    /** Either list may be empty. The contests are of one run. */
    public static Conclusions of(List<SolveRanking> contests, List<Study> studies) {
        List<SolveRanking> timed = contests.stream()
                .filter(contest -> contest.ground().threads() == 1)
                .map(contest -> contest.only(Algorithm::isInPaper))
                .toList();
        List<TubeGrowth> tubes =
                studies.stream().flatMap(study -> TubeGrowth.of(study).stream()).toList();
        return new Conclusions(
                Arrays.stream(Statement.values())
                        .flatMap(statement -> switch (statement.kind) {
                            case SAVES_TIME -> timeSaved(statement, timed);
                            case SAVES_ITERATIONS ->
                                studies.stream().flatMap(study -> iterationsSaved(statement, study));
                            case IS_FASTEST -> fastest(statement, timed);
                            case WITHSTANDS_TUBES, SUFFERS_IN_TUBES -> inTubes(statement, tubes);
                        })
                        .toList(),
                tubes);
    }

    /** What a statement is judged by: on each generator, the largest dimension. */
    public List<Evidence> decisive(Statement statement) {
        return List.copyOf(all.stream()
                .filter(one -> one.statement() == statement)
                .collect(Collectors.toMap(
                        Evidence::generator,
                        one -> one,
                        BinaryOperator.maxBy(Comparator.comparing(Evidence::dimension)),
                        TreeMap::new))
                .values());
    }

    public List<Evidence> decisive(Statement.Conclusion conclusion) {
        return Arrays.stream(Statement.values())
                .filter(statement -> statement.kind.conclusion == conclusion)
                .flatMap(statement -> decisive(statement).stream())
                .toList();
    }

    private static Stream<Evidence> timeSaved(Statement statement, List<SolveRanking> contests) {
        return contests.stream()
                .map(contest -> contest.only(one -> one == statement.algorithm || one == statement.original))
                .flatMap(pair -> pair.leadOf(statement.algorithm).stream())
                .map(lead -> timed(statement, lead, GAIN));
    }

    /** Only where at least half of the algorithms timed on that generator took part: the slow ones drop out first. */
    private static Stream<Evidence> fastest(Statement statement, List<SolveRanking> contests) {
        return SolveRanking.withTheirLeaders(contests).stream()
                .filter(contest -> 2L * contest.entrants().size()
                        >= timedOn(contest.ground().generator(), contests))
                .flatMap(contest -> contest.leadOf(statement.algorithm).stream())
                .map(lead -> timed(statement, lead, 1));
    }

    private static long timedOn(String generator, List<SolveRanking> contests) {
        return contests.stream()
                .filter(contest -> contest.ground().generator().equals(generator))
                .flatMap(contest -> contest.entrants().stream().map(SolveRanking.Entrant::algorithm))
                .distinct()
                .count();
    }

    /** It must lead every rival by the factor. One fork gives too narrow an interval to decide anything. */
    private static Evidence timed(Statement statement, Lead lead, double factor) {
        List<Ratio> ratios = lead.contest().entrants().stream()
                .filter(one -> one.algorithm() != statement.algorithm)
                .map(lead::over)
                .toList();
        boolean excepted = statement.kind == Statement.Kind.IS_FASTEST
                && Paper.TUBES.contains(lead.contest().ground().generator());
        Standing standing = Standing.of(
                ratios.stream()
                        .allMatch(ratio ->
                                ratio.restsOnForks() && ratio.estimate().low() > factor),
                lead.ratio().restsOnForks() && lead.ratio().estimate().high() < factor);
        return new Evidence(
                statement,
                lead.contest().ground().generator(),
                lead.contest().ground().dimension(),
                lead.rival().algorithm(),
                lead.ratio().estimate(),
                excepted && standing == Standing.FAILS ? Standing.EXCEPTED : standing);
    }

    private static Stream<Evidence> iterationsSaved(Statement statement, Study study) {
        List<Result> sound = study.results().stream()
                .filter(result -> result.hasEnoughSamples() && CountGrowth.isSound(result))
                .toList();
        return sound.stream()
                .filter(own -> ruleOf(own) == statement.algorithm)
                .flatMap(own -> sound.stream()
                        .filter(other -> ruleOf(other) == statement.original
                                && other.cell().generator().equals(own.cell().generator())
                                && other.cell().dimension() == own.cell().dimension())
                        .map(other ->
                                counted(statement, own, CountGrowth.mean(other).over(CountGrowth.mean(own)))));
    }

    private static Evidence counted(Statement statement, Result own, Estimate ratio) {
        return new Evidence(
                statement,
                own.cell().generator(),
                own.cell().dimension(),
                statement.original,
                ratio,
                Standing.of(ratio.low() > GAIN, ratio.high() < GAIN));
    }

    private static Algorithm ruleOf(Result result) {
        return Algorithm.named(result.cell().algorithm()).original();
    }

    private static Stream<Evidence> inTubes(Statement statement, List<TubeGrowth> tubes) {
        return tubes.stream()
                .filter(tube -> tube.column().algorithm().original() == statement.algorithm
                        && tube.results().size() > 1)
                .map(tube -> new Evidence(
                        statement,
                        tube.column().generator(),
                        tube.column().dimension(),
                        null,
                        tube.exponent(),
                        statement.kind == Statement.Kind.WITHSTANDS_TUBES
                                ? Standing.of(tube.isFlat(), tube.isSteep())
                                : Standing.of(tube.isSteep(), tube.isFlat())));
    }
}
