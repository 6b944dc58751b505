/* Uses a report's first plot with the mouse, and leaves what it saw in an attribute of the body. */
(async () => {
  const found = { errors };
  const settle = () => new Promise(resolve => setTimeout(resolve, 50));
  const figures = [...document.querySelectorAll(".plot")];
  const [first, second] = figures;
  const span = figure => [figure.chart.scales.x.min, figure.chart.scales.x.max];

  function paints(figure, isWanted) {
    const canvas = figure.querySelector("canvas");
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.some((red, i) => i % 4 === 0 && data[i + 3] > 200 && isWanted(red, data[i + 1], data[i + 2]));
  }
  const colourful = (...channels) => Math.max(...channels) - Math.min(...channels) > 60;
  const firstColour = (red, green, blue) => Math.hypot(red - 0x1f, green - 0x6f, blue - 0xb5) < 8;

  async function mouse(type, share) {
    const over = first.querySelector(".u-over");
    const box = over.getBoundingClientRect();
    const at = { clientX: box.left + share * box.width, clientY: box.top + box.height / 2, movementX: 1 };
    over.dispatchEvent(new MouseEvent(type, { ...at, bubbles: true }));
    await settle();
  }

  async function press(text) {
    [...first.querySelectorAll("button")].find(button => button.textContent.startsWith(text)).click();
    await settle();
  }

  try {
    await settle();
    found.blank = figures.filter(figure => !paints(figure, colourful)).map(figure => figure.firstElementChild.textContent);
    found.overflows = document.documentElement.scrollWidth > innerWidth;

    await mouse("mouseenter", 0.6);
    await mouse("mousemove", 0.6);
    found.position = first.querySelector(".readout").textContent;
    found.values = Object.fromEntries([...first.querySelectorAll(".legend button")].map(entry => [entry.title, entry.lastChild.textContent]));

    await mouse("mousemove", 0.25);
    await mouse("mousedown", 0.25);
    await mouse("mousemove", 0.5);
    await mouse("mouseup", 0.5);
    found.zoomed = span(first);
    found.neighbour = span(second);

    const name = first.querySelector(".legend button").title;
    found.firstCurvePainted = [paints(first, firstColour)];
    for (const again of [name, "Show all"]) {
      await press(again);
      found.firstCurvePainted.push(paints(first, firstColour));
    }
    found.afterToggle = span(first);

    await press("Reset zoom");
    found.reset = span(second);
  } catch (error) {
    errors.push(String(error));
  }
  document.body.dataset.findings = encodeURIComponent(JSON.stringify(found));
})();
