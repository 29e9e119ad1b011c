package dev.colourful.analysis.document;

import java.awt.AWTError;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import javax.imageio.ImageIO;

/** A figure as an image. */
public final class Charts {
    private static final int PNG_SCALE = 2;

    private Charts() {}

    public static String svg(Figure figure) throws IOException {
        requireDrawable(figure);
        return Svg.of(figure);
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
}
