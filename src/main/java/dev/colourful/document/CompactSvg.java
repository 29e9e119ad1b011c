package dev.colourful.document;

import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Shrinks XChart's SVG to a quarter. XChart draws every letter as an outline, to fifteen digits, and repeats each style;
 * here each outline and style is defined once. The ids, which were hash codes, become the same from run to run.
 */
final class CompactSvg {
    private static final String BLANK_LABEL = "<g[^>]*><path d=\"\"[^>]*/></g>";
    private static final Pattern TEXT = Pattern.compile("<path([^>]*?) d=\"(M[^\"]*Q[^\"]*)\"([^>]*)/>");
    private static final Pattern POINT = Pattern.compile("([-\\d.E]+),([-\\d.E]+)");
    private static final Pattern LONG_NUMBER = Pattern.compile("-?\\d+\\.\\d{2,}(E-?\\d+)?");
    private static final Pattern STYLE = Pattern.compile("style=\"([^\"]*)\"");
    private static final Pattern CLIP = Pattern.compile("clip-?\\d+");

    private final Map<String, Integer> glyphs = new LinkedHashMap<>();
    private final Map<String, Integer> styles = new LinkedHashMap<>();
    private final Map<String, Integer> clips = new LinkedHashMap<>();

    private CompactSvg() {}

    static String of(String svg) {
        return new CompactSvg().shrink(svg.substring(svg.indexOf("<svg"), svg.lastIndexOf("</svg>")));
    }

    private String shrink(String open) {
        String svg = TEXT.matcher(open)
                .replaceAll(text -> "<g" + text.group(1) + text.group(3) + ">" + uses(text.group(2)) + "</g>");
        svg = LONG_NUMBER.matcher(svg).replaceAll(number -> tenths(Double.parseDouble(number.group())));
        svg = STYLE.matcher(svg).replaceAll(style -> "class=\"s" + idOf(style.group(1), styles) + "\"");
        svg = CLIP.matcher(svg).replaceAll(clip -> "c" + idOf(clip.group(), clips));
        StringBuilder text =
                new StringBuilder(svg.replaceAll(">\\s+", ">").replaceAll(BLANK_LABEL, "")).append("\n<style>");
        styles.forEach((style, id) -> text.append(".s" + id + "{" + style + "}"));
        text.append("</style>\n<defs>");
        glyphs.forEach((outline, id) -> text.append("<path id=\"g" + id + "\" d=\"" + outline + "\"/>"));
        return text.append("</defs></svg>\n").toString();
    }

    /** Contours that overlap stay in one glyph, since one may be a hole in the other. */
    private String uses(String path) {
        List<String> letters = new ArrayList<>();
        for (String contour : path.split("(?=M)", 0)) {
            String letter = contour;
            while (!letters.isEmpty() && bounds(letters.get(letters.size() - 1)).intersects(bounds(letter))) {
                letter = letters.remove(letters.size() - 1) + letter;
            }
            letters.add(letter);
        }
        StringBuilder uses = new StringBuilder();
        for (String letter : letters) {
            Rectangle2D box = bounds(letter);
            String outline = POINT.matcher(letter)
                    .replaceAll(p -> tenths(x(p) - box.getX()) + "," + tenths(y(p) - box.getY()))
                    .replaceAll(" (?=[A-Z]|$)", "");
            uses.append("<use href=\"#g" + idOf(outline, glyphs) + "\" x=\"" + tenths(box.getX()) + "\" y=\""
                    + tenths(box.getY()) + "\"/>");
        }
        return uses.toString();
    }

    private static Rectangle2D bounds(String contour) {
        List<MatchResult> points = POINT.matcher(contour).results().toList();
        Rectangle2D box = new Rectangle2D.Double(x(points.get(0)), y(points.get(0)), 0, 0);
        points.forEach(point -> box.add(x(point), y(point)));
        return box;
    }

    private static double x(MatchResult point) {
        return Double.parseDouble(point.group(1));
    }

    private static double y(MatchResult point) {
        return Double.parseDouble(point.group(2));
    }

    private static String tenths(double value) {
        return BigDecimal.valueOf(Math.round(10 * value), 1)
                .stripTrailingZeros()
                .toPlainString();
    }

    private static int idOf(String text, Map<String, Integer> known) {
        int next = known.size();
        return known.computeIfAbsent(text, unseen -> next);
    }
}
