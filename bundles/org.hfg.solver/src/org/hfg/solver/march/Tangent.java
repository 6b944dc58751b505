package org.hfg.solver.march;

import org.hfg.solver.sparse.RowMatrix;

/**
 * The line a·v + b·f = c that stands for a curved law in one matrix, and the point at which it
 * touches the curve.
 */
final class Tangent {
  /** How near, as a share of their scales, a law's variables must come to its curve. */
  static final double PRECISION = 1e-10;

  /**
   * No tangent is flatter or steeper than this, so that an open or a stuck part leaves the matrix
   * regular.
   */
  static final double FLATTEST = 1e-20;

  private static final double DIFFERENCE = 1e-9;
  private static final double SAME_SLOPE = 0.01;

  final Curve curve;
  final int row;
  private final Network network;
  private final int branch;
  private double v;
  private double f;
  private double acrossScale;
  private double throughScale;
  private boolean onCurve;
  private double a;
  private double b;
  private double gradient = 1;

  /** The direction in which the rest of the network lets the two variables move. */
  private double freeAcross;

  private double freeThrough;

  Tangent(Network network, Curve curve) {
    this.network = network;
    this.curve = curve;
    branch = curve.part.branch().index();
    row = network.rowOf(curve.part.branch());
  }

  /**
   * Takes the part's variables from the unknowns, and tells whether the curve passes near enough to
   * them.
   */
  boolean moveTo(double[] unknowns, double precision) {
    v = network.across.dot(branch, unknowns);
    f = network.through.dot(branch, unknowns);
    double potentials = network.across.magnitude(branch, unknowns);
    acrossScale = curve.acrossScale(potentials, Math.abs(f));
    throughScale = curve.throughScale(potentials, Math.abs(f));
    double dv = precision * acrossScale;
    double df = precision * throughScale;
    onCurve = changesSign(dv, -df) || changesSign(dv, df) || curve.value(v, f) == 0;
    return onCurve;
  }

  private boolean changesSign(double dv, double df) {
    double ahead = curve.value(v + dv, f + df);
    double behind = curve.value(v - dv, f - df);
    boolean pole =
        Math.abs(ahead) > 100 * Math.abs(curve.value(v + 1e3 * dv, f + 1e3 * df))
            && Math.abs(behind) > 100 * Math.abs(curve.value(v - 1e3 * dv, f - 1e3 * df));
    return Math.signum(ahead) * Math.signum(behind) <= 0 && !pole;
  }

  /**
   * Puts the tangent at the present point into a system. Differences stand in for derivatives, so a
   * jump of the law becomes a steep line. Where the law gives no slope, the part is taken as open.
   *
   * @param flattest the least slope, and the inverse of the greatest
   * @return whether the matrix changed
   */
  boolean linearize(RowMatrix matrix, double[] rightSide, double flattest) {
    double dv = DIFFERENCE * Math.max(acrossScale, Math.abs(v));
    double df = DIFFERENCE * Math.max(throughScale, Math.abs(f));
    double byAcross = bounded((curve.value(v + dv, f) - curve.value(v - dv, f)) / (2 * dv));
    double byThrough = bounded((curve.value(v, f + df) - curve.value(v, f - df)) / (2 * df));
    double size = Math.abs(byAcross) + Math.abs(byThrough);
    double miss = onCurve ? 0 : curve.value(v, f);
    boolean usable = size > 0 && Double.isFinite(miss);
    gradient = usable ? Math.copySign(size, byAcross == 0 ? -byThrough : byAcross) : 1;
    double newA = usable ? Math.max(byAcross / gradient, flattest) : flattest;
    double newB = usable ? byThrough / gradient : -1;
    newB = Math.abs(newB) < flattest ? -flattest : newB;
    boolean changes =
        Math.abs(newA - a) > SAME_SLOPE * newA || Math.abs(newB - b) > SAME_SLOPE * Math.abs(newB);
    if (changes) {
      a = newA;
      b = newB;
      matrix.clear(row);
      matrix.add(row, a, network.across, branch);
      matrix.add(row, b, network.through, branch);
    }
    rightSide[row] = a * v + b * f - (usable ? miss / gradient : 0);
    return changes;
  }

  private static double bounded(double slope) {
    return Double.isNaN(slope) ? 0 : Math.max(-1e300, Math.min(1e300, slope));
  }

  /** Takes the network's response to a unit change of this tangent's right side. */
  void setFreedom(double[] response) {
    freeAcross = network.across.dot(branch, response);
    freeThrough = network.through.dot(branch, response);
  }

  /** Moves the point along the network's load line to where that meets the curve, if it does. */
  void project() {
    double reach =
        Math.min(acrossScale / Math.abs(freeAcross), throughScale / Math.abs(freeThrough));
    if (onCurve || !Double.isFinite(reach)) {
      return;
    }
    double newton = -curve.value(v, f) / gradient;
    double size = Math.max(PRECISION * reach, Math.min(1.2 * Math.abs(newton), 1e-2 * reach));
    double distance =
        RootSearch.nearest(
            along -> curve.value(v + along * freeAcross, f + along * freeThrough),
            Math.copySign(size, newton),
            1e-3 * PRECISION * reach);
    if (!Double.isNaN(distance)) {
      v += distance * freeAcross;
      f += distance * freeThrough;
      onCurve = true;
    }
  }

  /** By how much the tangent's equation may be missed at a converged point. */
  double slack() {
    return PRECISION * (a * acrossScale + Math.abs(b) * throughScale);
  }

  /** The slope df/dv of the tangent in the matrix. */
  double conductance() {
    return -a / b;
  }

  /** Whether the law, at this point, fixes one variable and leaves the other free. */
  boolean isRigid() {
    return a * acrossScale < 1e-6 * Math.abs(b) * throughScale
        || Math.abs(b) * throughScale < 1e-6 * a * acrossScale;
  }

  /** Whether other unknowns give the part clearly other variables than this point's. */
  boolean differsIn(double[] unknowns) {
    return Math.abs(network.across.dot(branch, unknowns) - v) > 1e-4 * acrossScale
        || Math.abs(network.through.dot(branch, unknowns) - f) > 1e-4 * throughScale;
  }

  boolean isAtRest() {
    return v == 0 && f == 0;
  }
}
