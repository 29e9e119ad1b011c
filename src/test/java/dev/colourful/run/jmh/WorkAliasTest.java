package dev.colourful.run.jmh;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkAliasTest {
    @ParameterizedTest
    @CsvSource({
        "-prof work, -prof dev.colourful.profiler.WorkProfiler",
        "--prof=work:lines=3, --prof=dev.colourful.profiler.WorkProfiler:lines=3",
        "work -prof gc -rff work, work -prof gc -rff work",
        "-prof workbench, -prof workbench"
    })
    void onlyAProfilerNamedWorkIsSpeltOut(String given, String spelt) {
        assertThat(Passthrough.withWorkProfiler(given.split(" "))).isEqualTo(spelt.split(" "));
    }
}
