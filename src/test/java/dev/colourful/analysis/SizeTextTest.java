package dev.colourful.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SizeTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1K 10k 1M 1.5M          | 1e3 1e4 1e6 1.5e6
            512 2K 96K 1M           | 512 2048 98304 1048576
            1K 2K 5K                | 1e3 2e3 5e3
            1K 2K 4K                | 1024 2048 4096
            100B 64KiB 10MB         | 100 65536 1e7
            1KB 1MB                 | 1024 1048576
            10M 1B                  | 1e7 NaN
            1_000 1e6 5000L 0x400   | 1e3 1e6 5e3 1024
            2^10 10**3              | 1024 1e3
            10,000 1,000,000        | 1e4 1e6
            10x10 20X20 1Kx1K       | 10 20 1e3
            10x20 20x40             | 10 20
            8x100 8x200             | 100 200
            2x8 4x25                | 4 10
            2x2x2 4x4x4 5x5         | 2 4 NaN
            small 10ms 9^999 x 1x   | NaN NaN NaN NaN NaN
            """)
    void valuesAreReadTogether(String values, String sizes) {
        List<String> texts = List.of(values.split(" ", -1));
        Map<String, Double> read = SizeText.read(texts);
        assertThat(texts.stream()
                        .mapToDouble(text -> read.getOrDefault(text, -1.0))
                        .toArray())
                .containsExactly(
                        Stream.of(sizes.split(" ", -1))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(1e-9));
    }
}
