package dev.colourful.run.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.colourful.benchmark.Declaration;
import dev.colourful.benchmark.check.CellStopped;
import dev.colourful.input.BadInputException;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A cell of a run, and what has become of it.
 *
 * @param forks how many are planned
 * @param stretch the factor by which its iterations are longer than the plan's
 * @param instances the parameter of that name, for a benchmark that has it
 * @param seconds the wall-clock time that its forks have taken, which the budget limits; not a measurement
 * @param jitBusyForks in how many of its forks the JIT was still at work when the time for retries ran out
 * @param reason why it has no time; empty if it is pending or done
 * @param unsolved how the solve of a user's instance ended, if that stopped the cell
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
public record Entry(
        Cell cell,
        int forks,
        int stretch,
        @Nullable Integer instances,
        Status status,
        double seconds,
        int jitBusyForks,
        String reason,
        CellStopped.@Nullable Unsolved unsolved) {
    static final int MOST_FORKS = 1000;

    /** The forks that a stopped cell had are kept, but are not its time. */
    public enum Status {
        PENDING,
        DONE,
        /** Met a limit, a cycle or the budget. */
        STOPPED,
        /** Never started: too large for the budget or the memory. */
        DROPPED,
        /** Threw or crashed. */
        FAILED;

        @JsonValue
        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Entry {
        requireNonNull(cell);
        requireNonNull(status);
        reason = requireNonNullElse(reason, "");

        if (forks < 1 || forks > MOST_FORKS) {
            throw new BadInputException("the forks of a cell must number 1 to " + MOST_FORKS + ", not " + forks);
        }
        if (stretch < 1) {
            throw new BadInputException("the stretch of a cell must be at least 1, not " + stretch);
        }
    }

    public static Entry pending(Cell cell, int forks, int stretch) {
        return pending(cell, forks, stretch, 1);
    }

    public static Entry pending(Cell cell, int forks, int stretch, int instances) {
        return new Entry(
                cell,
                forks,
                stretch,
                cell.benchmark().takes("instances") ? instances : null,
                Status.PENDING,
                0,
                0,
                "",
                null);
    }

    /** For a cell that two rows of a preset both ask for. */
    public Entry atLeast(Entry other) {
        return pending(
                cell,
                Math.max(forks, other.forks),
                Math.max(stretch, other.stretch),
                Math.max(requireNonNullElse(instances, 1), requireNonNullElse(other.instances, 1)));
    }

    /** The cell's parameters and its own, but for the seed. */
    public Map<String, String> params() {
        Map<String, String> params = cell.params();
        if (instances != null) {
            params.put("instances", instances.toString());
        }
        return params;
    }

    /** How many operations each of its iterations must make. */
    public int operations() {
        return cell.benchmark().declared().operations().applyAsInt(new Declaration.Params(params()));
    }

    public int iterationMillis(Timing timing) {
        return stretch * timing.iterationMillis();
    }

    public Entry withForks(int more) {
        return new Entry(cell, more, stretch, instances, Status.PENDING, seconds, jitBusyForks, "", null);
    }

    public Entry as(Status newStatus, String why) {
        return new Entry(cell, forks, stretch, instances, newStatus, seconds, jitBusyForks, why, null);
    }

    public Entry with(CellStopped.@Nullable Unsolved end) {
        return new Entry(cell, forks, stretch, instances, status, seconds, jitBusyForks, reason, end);
    }

    public Entry after(double moreSeconds) {
        return new Entry(
                cell,
                forks,
                stretch,
                instances,
                status,
                Math.round((seconds + moreSeconds) * 1000) / 1000.0,
                jitBusyForks,
                reason,
                unsolved);
    }

    public Entry withBusyJit() {
        return new Entry(cell, forks, stretch, instances, status, seconds, jitBusyForks + 1, reason, unsolved);
    }
}
