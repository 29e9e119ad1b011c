package dev.colourful.simplex;

import dev.colourful.linalg.Kernels;
import java.util.Arrays;

/**
 * Wolfe's nearest-point method (Mathematical Programming 11, 1976), started from the face of the last call. It gives
 * the face exactly, and takes flat simplices and any number of colours.
 */
public final class Wolfe implements NearestPoint {
    /** A vertex improves the point if its gain, relative to the distance, is above rounding. */
    private static final double LEAST_GAIN = 1e-15;

    /** Nearer than this the point is 0, and its direction is noise. */
    private static final double AT_ORIGIN = 1e-15;

    private final Simplex simplex;
    private final FaceQr qr;
    private final int[] faceColours;
    private final int[] facePoints;
    private final double[] faceWeights;

    /** Colours on the face, and those that rounding kept off it since the face last changed. */
    private final boolean[] barred;

    private final int[] outsiders;
    private final double[][] outsiderVertices;
    private final double[] gains;

    public Wolfe(Simplex simplex) {
        this.simplex = simplex;
        int colours = simplex.configuration().colours();
        int capacity = Math.min(colours, simplex.order());
        qr = new FaceQr(simplex.order(), capacity);
        faceColours = new int[capacity];
        facePoints = new int[capacity];
        faceWeights = new double[capacity];
        barred = new boolean[colours];
        outsiders = new int[colours];
        outsiderVertices = new double[colours][];
        gains = new double[colours];
    }

    @Override
    public void forget() {
        qr.clear();
    }

    /** Makes the next search start from the face of these weights. */
    void startFrom(double[] weights) {
        qr.clear();
        for (int c = 0; c < weights.length; c++) {
            if (weights[c] > 0) {
                append(c, weights[c]);
            }
        }
    }

    @Override
    public boolean find(double[] weights, double[] point) {
        dropReplacedVertices();
        settle();
        barFace();
        // Exact arithmetic never repeats a face; the bound stops a cycle that rounding might cause.
        for (int round = 0; round < 50 * simplex.order() + 100; round++) {
            int colour = mostImproving(weights.length);
            if (colour < 0) {
                break;
            }
            admit(colour);
        }
        return report(weights, point);
    }

    private void dropReplacedVertices() {
        for (int k = qr.size() - 1; k >= 0; k--) {
            if (simplex.chosen(faceColours[k]) != facePoints[k]) {
                remove(k);
            }
        }
        if (qr.size() == 0) {
            qr.clear();
        }
    }

    private void barFace() {
        Arrays.fill(barred, false);
        for (int k = 0; k < qr.size(); k++) {
            barred[faceColours[k]] = true;
        }
    }

    private int mostImproving(int colours) {
        qr.polish();
        double distance = Math.sqrt(Kernels.dot(qr.residual(), qr.residual()));
        int count = 0;
        for (int c = 0; c < colours; c++) {
            if (!barred[c]) {
                outsiders[count] = c;
                outsiderVertices[count++] = simplex.vertex(c);
            }
        }
        Kernels.dots(outsiderVertices, count, qr.residual(), gains);
        int best = -1;
        double most = LEAST_GAIN * distance;
        for (int k = 0; k < count; k++) {
            if (gains[k] > most) {
                most = gains[k];
                best = outsiders[k];
            }
        }
        return distance > AT_ORIGIN ? best : -1;
    }

    private void admit(int colour) {
        if (append(colour, 0)) {
            settle();
            if (qr.size() > 0 && faceColours[qr.size() - 1] == colour) {
                barFace();
            }
        }
        barred[colour] = true;
    }

    private boolean append(int colour, double weight) {
        int position = qr.size();
        if (!qr.add(simplex.vertex(colour))) {
            return false;
        }
        faceColours[position] = colour;
        facePoints[position] = simplex.chosen(colour);
        faceWeights[position] = weight;
        return true;
    }

    /** Wolfe's minor cycle: moves toward the nearest point of the affine hull, shedding the vertices in the way. */
    private void settle() {
        while (true) {
            double[] fit = qr.fit();
            int blocking = -1;
            double step = 1;
            for (int k = 0; k < qr.size(); k++) {
                if (!(fit[k] > 0)) {
                    double ratio = faceWeights[k] > 0 ? faceWeights[k] / (faceWeights[k] - fit[k]) : 0;
                    if (blocking < 0 || ratio < step) {
                        step = ratio;
                        blocking = k;
                    }
                }
            }
            if (blocking < 0) {
                System.arraycopy(fit, 0, faceWeights, 0, qr.size());
                return;
            }
            for (int k = 0; k < qr.size(); k++) {
                faceWeights[k] += step * (fit[k] - faceWeights[k]);
            }
            remove(blocking);
        }
    }

    private void remove(int position) {
        qr.remove(position);
        int rest = qr.size() - position;
        System.arraycopy(faceColours, position + 1, faceColours, position, rest);
        System.arraycopy(facePoints, position + 1, facePoints, position, rest);
        System.arraycopy(faceWeights, position + 1, faceWeights, position, rest);
    }

    private boolean report(double[] weights, double[] point) {
        double sum = 0;
        for (int k = 0; k < qr.size(); k++) {
            sum += faceWeights[k];
        }
        Arrays.fill(weights, 0);
        for (int k = 0; k < qr.size(); k++) {
            weights[faceColours[k]] = faceWeights[k] / sum;
        }
        for (int k = 0; k < point.length; k++) {
            point[k] = -qr.residual()[k] / sum;
        }
        return sum > 0;
    }
}
