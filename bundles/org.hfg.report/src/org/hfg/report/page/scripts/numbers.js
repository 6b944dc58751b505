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

  /* Round values for a logarithmic axis: at most six, and closer together as a reader zooms in. */
  function decades(low, high) {
    const powers = [];
    for (let power = Math.floor(Math.log10(low)); 10 ** power <= high; power++) {
      powers.push(10 ** power);
    }
    const within = factors => powers.flatMap(power => factors.map(factor => factor * power)).filter(value => value >= low && value <= high);
    const values = [[1], [1, 2, 5], [1, 1.2, 1.5, 2, 3, 4, 5, 6, 7, 8, 9]].map(within).find(found => found.length >= 2);
    return values?.filter((value, i) => i % Math.ceil(values.length / 6) === 0) ?? [low, high].map(value => Number(value.toPrecision(4)));
  }

  return { withUnit, ticks, decades };
})();
