/* Draws every plot with uPlot. The plots of a group share their pointer and their zoom. */
(() => {
  "use strict";
  const HEIGHT = 250;
  const FONT = "12px Helvetica, Arial, 'Liberation Sans', sans-serif";
  const { element } = hfgLegend;

  function axis({ name, unit, logarithmic }) {
    const rule = { stroke: "#e8ecf0", width: 1 };
    return {
      label: unit ? `${name} [${unit}]` : name,
      font: FONT,
      labelFont: FONT,
      labelSize: 18,
      stroke: "#5b6876",
      grid: rule,
      ticks: { ...rule, size: 4 },
      values: (chart, values) => hfgNumbers.ticks(values, logarithmic),
      ...(logarithmic && { splits: (chart, index, low, high) => hfgNumbers.decades(low, high), filter: (chart, values) => values }),
    };
  }

  /* A curve that is level but for rounding gets room around it, in place of a scale for its noise. */
  function range(chart, low, high) {
    if (low === null) {
      return [0, 1];
    }
    const size = Math.max(Math.abs(low), Math.abs(high));
    const margin = high - low > 1e-6 * size ? (high - low) * 0.06 : size * 0.1 || 1;
    return [low - margin, high + margin];
  }

  function options(plot, group, width, hooks) {
    const room = (chart, labels) => 16 + 7 * Math.max(2, ...(labels ?? []).map(label => label.length));
    return {
      width,
      height: HEIGHT,
      padding: [8, 18, 0, 0],
      legend: { show: false },
      cursor: { y: false, sync: { key: group }, drag: { x: true, y: false } },
      scales: { x: { time: false, distr: plot.x.logarithmic ? 3 : 1, range: (chart, low, high) => (low < high ? [low, high] : range(chart, low, high)) }, y: { range } },
      axes: [{ ...axis(plot.x), size: 26, space: 64 }, { ...axis(plot.y), size: room }],
      series: [{}, ...hfgCurves.series(plot)],
      hooks,
    };
  }

  function button(tools, text, action) {
    const made = Object.assign(element(tools, "button", "", text), { type: "button", hidden: true });
    made.addEventListener("click", action);
    return made;
  }

  function draw(figure, group, resets) {
    const source = figure.querySelector("script");
    const plot = JSON.parse(source.textContent);
    const body = source.insertAdjacentElement("afterend", document.createElement("div"));
    const area = element(body, "div", "area");
    const tools = element(figure.querySelector("figcaption"), "span", "tools");
    const legend = hfgLegend.create(body, plot, resets.length === 0, redraw);
    const showAll = button(tools, "Show all", legend.showAll);
    const reset = button(tools, "Reset zoom", () => resets.forEach(action => action()));
    const whole = ({ data: [positions] }) => ({ min: positions[0], max: positions.at(-1) });
    const settings = options(plot, group, area.clientWidth, {
      setCursor: [({ data, cursor }) => legend.read(data[0][cursor.idx])],
      setScale: [self => (reset.hidden = self.scales.x.min <= whole(self).min && self.scales.x.max >= whole(self).max)],
    });
    if (hfgCurves.isStacked(plot)) {
      settings.cursor.points = { show: false };
    }
    const chart = new uPlot(settings, hfgCurves.data(plot), area);

    function redraw() {
      const { min, max } = chart.scales.x;
      chart.batch(() => {
        chart.setData(hfgCurves.data(plot), false);
        hfgCurves.owners(plot).forEach((curve, i) => chart.setSeries(i + 1, { show: curve.shown }));
        chart.setScale("x", { min, max });
      });
      showAll.hidden = plot.curves.every(curve => curve.shown);
    }

    showAll.hidden = plot.curves.every(curve => curve.shown);
    resets.push(() => chart.setScale("x", whole(chart)));
    for (const event of ["load", "resize"]) {
      addEventListener(event, () => area.clientWidth !== chart.width && chart.setSize({ width: area.clientWidth, height: HEIGHT }));
    }
    figure.chart = chart;
  }

  document.querySelectorAll(".plots").forEach((group, index) => {
    const resets = [];
    group.querySelectorAll(".plot").forEach(figure => draw(figure, `group-${index}`, resets));
  });
})();
