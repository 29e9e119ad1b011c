package dev.colourful.solver.simplex;

/** The vertices that carry weight in Wolfe's method, each under a number of the caller's choosing. */
public final class Face {
    /** A vertex improves the point if its gain, relative to the distance, is above rounding. */
    public static final double LEAST_GAIN = 1e-15;

    /** Nearer than this the point is 0, and its direction is noise. */
    public static final double AT_ORIGIN = 1e-15;

    private final FaceQr qr;
    private final int[] ids;
    private final double[] weights;

    /** For vertices of this order, out of so many. */
    public Face(int order, int vertices) {
        int capacity = Math.min(vertices, order);
        qr = new FaceQr(order, capacity);
        ids = new int[capacity];
        weights = new double[capacity];
    }

    public int size() {
        return qr.size();
    }

    public int id(int position) {
        return ids[position];
    }

    /** In proportion to the convex weight. */
    public double weight(int position) {
        return weights[position];
    }

    public void clear() {
        qr.clear();
    }

    /** The live array, whose inner product with a vertex is that vertex's gain. It points from the face toward 0. */
    public double[] polishedResidual() {
        qr.polish();
        return qr.residual();
    }

    /** Lets a vertex in and settles. Returns false if rounding kept it off the face. */
    public boolean admit(int id, double[] vertex) {
        if (!append(id, vertex, 0)) {
            return false;
        }
        settle();
        return size() > 0 && ids[size() - 1] == id;
    }

    boolean append(int id, double[] vertex, double weight) {
        int position = size();
        if (!qr.add(vertex)) {
            return false;
        }
        ids[position] = id;
        weights[position] = weight;
        return true;
    }

    /** Wolfe's minor cycle: moves toward the nearest point of the affine hull, shedding the vertices in the way. */
    public void settle() {
        while (true) {
            double[] fit = qr.fit();
            int blocking = -1;
            double step = 1;
            for (int k = 0; k < qr.size(); k++) {
                if (!(fit[k] > 0)) {
                    double ratio = weights[k] > 0 ? weights[k] / (weights[k] - fit[k]) : 0;
                    if (blocking < 0 || ratio < step) {
                        step = ratio;
                        blocking = k;
                    }
                }
            }
            if (blocking < 0) {
                System.arraycopy(fit, 0, weights, 0, qr.size());
                return;
            }
            for (int k = 0; k < qr.size(); k++) {
                weights[k] += step * (fit[k] - weights[k]);
            }
            remove(blocking);
        }
    }

    public void remove(int position) {
        qr.remove(position);
        int rest = qr.size() - position;
        System.arraycopy(ids, position + 1, ids, position, rest);
        System.arraycopy(weights, position + 1, weights, position, rest);
    }

    /** Writes the face's point, and returns the sum of the weights. */
    public double locate(double[] point) {
        double sum = 0;
        for (int k = 0; k < qr.size(); k++) {
            sum += weights[k];
        }
        for (int k = 0; k < point.length; k++) {
            point[k] = -qr.residual()[k] / sum;
        }
        return sum;
    }
}
