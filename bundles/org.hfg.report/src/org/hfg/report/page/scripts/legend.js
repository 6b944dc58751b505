/* A legend whose entries switch their curves, and read out their values under the pointer. */
const hfgLegend = (() => {
  "use strict";
  const HINT = "Drag to zoom. Click an entry to hide it, or double-click to see it alone.";

  function element(parent, tag, className, text = "") {
    return parent.appendChild(Object.assign(document.createElement(tag), { className, textContent: text }));
  }

  function create(parent, plot, hinted, changed) {
    const idle = hinted ? HINT : "";
    const readout = element(parent, "p", "readout", idle);
    const list = element(parent, "div", "legend");
    const longest = Math.max(...plot.curves.map(curve => curve.name.length));
    list.style.setProperty("--entry", `${longest > 30 ? 6 * longest + 100 : Math.min(205, 6 * longest + 115)}px`);

    function show(isShown) {
      plot.curves.forEach(curve => (curve.shown = isShown(curve)));
      entries.forEach(({ curve, button }) => button.setAttribute("aria-pressed", curve.shown));
      changed();
    }

    const entries = plot.curves.map(curve => {
      const button = Object.assign(element(list, "button", ""), { type: "button", title: curve.name });
      button.setAttribute("aria-pressed", curve.shown);
      element(button, "span", `swatch ${curve.stroke}`).style.color = curve.colour;
      element(button, "span", "label", curve.name);
      button.addEventListener("click", () => show(other => (other === curve ? !other.shown : other.shown)));
      button.addEventListener("dblclick", () => show(other => other === curve));
      return { curve, button, value: element(button, "span", "value") };
    });

    function read(position) {
      const live = position !== undefined;
      readout.classList.toggle("live", live);
      readout.textContent = live ? `${plot.x.name} = ${hfgNumbers.withUnit(position, plot.x)}` : idle;
      for (const { curve, value } of entries) {
        const point = live && curve.shown ? hfgCurves.valueAt(plot, curve, position) : null;
        const known = point !== null && point.value !== null;
        value.textContent = known ? (point.exact ? "" : "≈ ") + hfgNumbers.withUnit(point.value, plot.y) : "";
      }
    }

    return { read, showAll: () => show(() => true) };
  }

  return { create, element };
})();
