# Copy this to .github/workflows/ in a Maven project whose build writes JMH's target/benchmarks.jar.
# Set the repository variable COLOURFUL_REPOSITORY to the owner/name of a copy of Colourful, and COLOURFUL_REF to a commit.
name: Work

on: pull_request

permissions:
  contents: read

jobs:
  work:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
        with:
          # The pull request's merge, and its first parent, which is the base.
          fetch-depth: 2
      - uses: actions/checkout@v4
        with:
          repository: ${{ vars.COLOURFUL_REPOSITORY }}
          ref: ${{ vars.COLOURFUL_REF }}
          path: .colourful
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 21
          cache: maven

      - name: Build Colourful
        run: mvn -B -q -f .colourful/pom.xml -Dquick -Dmaven.test.skip=true package

      - name: Count the work of the base and of the pull request
        run: |
          count() {
            mvn -B -q -f "$1/pom.xml" -DskipTests package
            java -cp "$1/target/benchmarks.jar:.colourful/target/work-profiler.jar" org.openjdk.jmh.Main -foe true \
              -prof dev.colourful.profiler.WorkProfiler -f 5 -wi 1 -w 100ms -i 1 -r 100ms \
              -rf json -rff "$RUNNER_TEMP/$2.json" -o "$RUNNER_TEMP/$2.log" || { tail -n 50 "$RUNNER_TEMP/$2.log"; exit 1; }
          }
          # A new folder each time, since a runner may keep its files from the last run.
          base=$(mktemp -d)
          git worktree add --detach "$base" HEAD^1
          trap 'git worktree remove --force "$base"' EXIT
          count "$base" base
          count . head

      - name: Fail if it adds more than 2% of work
        run: |
          java -jar .colourful/target/benchmarks.jar compare "$RUNNER_TEMP/base.json" "$RUNNER_TEMP/head.json" \
            --metric work.bytecodes --at-most 1.02

      # Leave this step out if no benchmark has a size.
      - name: Fail if a benchmark grows faster than n log n
        run: java -jar .colourful/target/benchmarks.jar fit "$RUNNER_TEMP/head.json" --at-most nlogn
