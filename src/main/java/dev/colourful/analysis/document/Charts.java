package dev.colourful.analysis.document;

import dev.colourful.analysis.document.Figure.Point;
import dev.colourful.analysis.document.Figure.Trace;
import dev.colourful.support.SafeText;
import java.awt.AWTError;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.w3c.dom.Element;

/** A figure as PNG, or as SVG through Batik, where text stays text and a point's values show on hover. */
public final class Charts {
    private static final int PNG_SCALE = 2;
    private static final String NAMESPACE = "http://www.w3.org/2000/svg";

    /** In a denser figure the points overlap, and none could be picked out. */
    private static final int MOST_HOVER_POINTS = 500;

    private Charts() {}

    public static String svg(Figure figure) throws IOException {
        requireDrawable(figure);
        try {
            Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
            writer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            StringWriter text = new StringWriter();
            writer.transform(new DOMSource(draw(figure)), new StreamResult(text));
            return text + "\n";
        } catch (ParserConfigurationException | TransformerException e) {
            throw new IOException("the figure '" + figure.title + "' could not be written: " + e.getMessage(), e);
        }
    }

    public static byte[] png(Figure figure) throws IOException {
        requireDrawable(figure);
        Chart chart = new Chart(figure);
        BufferedImage image = new BufferedImage(
                PNG_SCALE * Chart.WIDTH, PNG_SCALE * chart.height(scratch()), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(PNG_SCALE, PNG_SCALE);
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        chart.draw(graphics);
        graphics.dispose();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(image, "png", out);
        return out.toByteArray();
    }

    /** Java2D fails in several ways without fonts or their libraries, so try it once before JFreeChart does. */
    private static void requireDrawable(Figure figure) throws IOException {
        System.setProperty("java.awt.headless", "true");
        try {
            scratch().drawString("x", 0, 0);
        } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
            throw new IOException("figures need fonts, and Java found none; install fontconfig and a font", e);
        }
        if (figure.isEmpty()) {
            throw new IOException("the figure '" + figure.title + "' has no point to draw");
        }
    }

    private static Graphics2D scratch() {
        return new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
    }

    /** Without the characters that XML cannot hold. */
    static String writable(String text) {
        return SafeText.printable(text).replaceAll("[\\p{Cs}\\uFFFE\\uFFFF]", "?");
    }

    private static Element draw(Figure figure) throws ParserConfigurationException {
        SVGGeneratorContext context = SVGGeneratorContext.createDefault(
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
        context.setComment(null);
        context.setPrecision(1);
        // Everything lies within the axes, and a clip's id would stand twice in a page of several figures.
        SVGGraphics2D graphics = new SVGGraphics2D(context, false) {
            @Override
            public void clip(Shape unused) {}
        };
        Chart chart = new Chart(figure);
        chart.draw(graphics);
        int height = chart.height(graphics);
        Element root = graphics.getRoot();
        root.removeChild(root.getFirstChild()); // the definitions, of which there are none
        root.setAttribute("viewBox", "0 0 " + Chart.WIDTH + " " + height);
        root.setAttribute("width", String.valueOf(Chart.WIDTH));
        root.setAttribute("height", String.valueOf(height));
        root.setAttribute("role", "img");
        root.setAttribute("aria-label", writable(figure.title));
        if (figure.traces.stream().mapToInt(trace -> trace.points().size()).sum() <= MOST_HOVER_POINTS) {
            addHover(child(root, "g", Map.of("class", "hover")), figure, chart);
        }
        return root;
    }

    private static void addHover(Element group, Figure figure, Chart chart) {
        group.setAttribute("stroke", "none");
        group.setAttribute("fill-opacity", "0");
        for (Trace trace : figure.traces) {
            if (trace.hasMarkers() || trace.style() == Figure.Style.DASHED) {
                for (Point point : trace.points()) {
                    Point2D at = chart.place(point);
                    Element target = child(
                            group,
                            "circle",
                            Map.of("cx", Formats.decimal(at.getX(), 0), "cy", Formats.decimal(at.getY(), 0), "r", "7"));
                    child(target, "title", Map.of()).setTextContent(writable(figure.describe(trace, point)));
                }
            }
        }
    }

    private static Element child(Element parent, String name, Map<String, String> attributes) {
        Element child = parent.getOwnerDocument().createElementNS(NAMESPACE, name);
        attributes.forEach(child::setAttribute);
        parent.appendChild(child);
        return child;
    }
}
