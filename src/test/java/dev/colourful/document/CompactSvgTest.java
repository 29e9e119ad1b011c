package dev.colourful.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CompactSvgTest {
    @Test
    void aRepeatedLetterIsDefinedOnce() {
        assertThat(CompactSvg.of(svg("M0,0 Q1,2.04 3,0 Z M10.25,0 Q11.25,2.04 13.25,0 Z")))
                .contains("<use href=\"#g0\" x=\"0\" y=\"0\"/><use href=\"#g0\" x=\"10.3\" y=\"0\"/>")
                .containsOnlyOnce("d=\"M0,0Q1,2 3,0Z\"");
    }

    @Test
    void holesThatPrecedeTheirOutlineStayWithIt() {
        String boldB = "M1,1 Q2,2 3,1 Z M1,5 Q2,6 3,5 Z M0,0 Q5,8 5,0 Z";
        assertThat(CompactSvg.of(svg(boldB))).containsOnlyOnce("<use");
    }

    private static String svg(String path) {
        return "<svg><path d=\"" + path + "\" style=\"fill:black\"/></svg>";
    }
}
