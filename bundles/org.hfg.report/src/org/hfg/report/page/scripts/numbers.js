/* Numbers as a reader sees them, the same in every locale. */
const hfgNumbers = (() => {
  "use strict";

  function show(value, digits = 6) {
    const rounded = Number(value.toPrecision(digits));
    const size = Math.abs(rounded);
    const extreme = size !== 0 && (size < 1e-4 || size >= 1e7);
    return (extreme ? rounded.toExponential().replace("e+", "e") : String(rounded)).replace(/^-/, "−");
  }

  function withUnit(value, axis) {
    return axis.unit ? `${show(value)} ${axis.unit}` : show(value);
  }

  /* A tick that should be zero is often a rounding error away from it. */
  function ticks(values, logarithmic) {
    const noise = logarithmic || values.length < 2 ? 0 : Math.abs(values[1] - values[0]) * 1e-6;
    return values.map(value => (value === null ? "" : show(Math.abs(value) < noise ? 0 : value, 10)));
  }

  return { withUnit, ticks };
})();
