#!/bin/sh
# One shard of `run` or `reproduce` for each task of a Slurm job array. See docs/benchmarks.md.
#
#   sbatch --array=1-N [--exclusive] analysis/shards.sbatch FOLDER run|reproduce [OPTIONS]
#
# Task I writes FOLDER/shard-I, and goes on from there if it is submitted again.
#SBATCH --job-name=colourful
#SBATCH --nodes=1
#SBATCH --ntasks=1
#SBATCH --requeue
set -eu

fail() {
    echo "error: $1" >&2
    exit 2
}

[ $# -ge 2 ] || fail "give FOLDER, then run or reproduce, then its options"
[ -n "${SLURM_ARRAY_TASK_ID:-}" ] || fail "submit this with sbatch --array=1-N"
folder=$1
shift

# The tasks share one jar, built beforehand: they must not all build at once.
jar=${JAR:-target/benchmarks.jar}
[ -f "$jar" ] || fail "$jar is missing; build it with ./bench --version, or set JAR"

exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -jar "$jar" "$@" --resume \
    --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-$SLURM_ARRAY_TASK_MAX}" --out "$folder/shard-$SLURM_ARRAY_TASK_ID"
