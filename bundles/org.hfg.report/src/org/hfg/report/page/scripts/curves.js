/* Turns a plot's curves into uPlot's series and data. A band is two series: above and below zero. */
const hfgCurves = (() => {
  "use strict";
  const stepped = uPlot.paths.stepped({ align: 1 });

  function line(curve) {
    const series = { stroke: curve.colour, width: 1.6, pxAlign: 0, spanGaps: true, points: { show: false } };
    const styles = {
      steps: { paths: stepped },
      dashed: { dash: [5, 5] },
      underlay: { stroke: curve.colour + "55", width: 6 },
      marked: { points: { show: true, size: 6, fill: curve.colour } },
    };
    return { ...series, ...styles[curve.stroke] };
  }

  /* Each stack is painted from its outermost band inwards, all filled to the axis. */
  function stack(plot) {
    const positions = plot.positions[0];
    const above = positions.map(() => 0);
    const below = positions.map(() => 0);
    const layers = [];
    for (const curve of plot.curves) {
      if (curve.shown) {
        curve.values.forEach((value, i) => ((value > 0 ? above : below)[i] += value));
      }
      layers.unshift([...above], [...below]);
    }
    return [positions, ...layers];
  }

  function lines(plot) {
    return uPlot.join(plot.curves.map(curve => [plot.positions[curve.positions], curve.values]));
  }

  const isStacked = plot => plot.curves[0].stroke === "band";

  /* The curve of each series, in the order of painting. */
  const owners = plot => (isStacked(plot) ? plot.curves.flatMap(curve => [curve, curve]).reverse() : plot.curves);

  function series(plot) {
    const band = curve => ({ fill: curve.colour, fillTo: 0, width: 0, paths: stepped, points: { show: false } });
    return owners(plot).map(curve => ({ show: curve.shown, ...(isStacked(plot) ? band(curve) : line(curve)) }));
  }

  /* The value at a position, which lies between two points only where a curve was thinned. */
  function valueAt(plot, curve, position) {
    const positions = plot.positions[curve.positions];
    const next = positions.findIndex(other => other >= position);
    if (next < 0 || (next === 0 && positions[0] > position)) {
      return null;
    }
    if (positions[next] === position) {
      return { value: curve.values[next], exact: true };
    }
    const held = curve.stroke === "steps";
    const share = held ? 0 : (position - positions[next - 1]) / (positions[next] - positions[next - 1]);
    return { value: curve.values[next - 1] + share * (curve.values[next] - curve.values[next - 1]), exact: false };
  }

  return { series, owners, valueAt, isStacked, data: plot => (isStacked(plot) ? stack(plot) : lines(plot)) };
})();
