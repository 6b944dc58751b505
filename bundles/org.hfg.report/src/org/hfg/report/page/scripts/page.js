/* Lets a reader enlarge a drawing that was shrunk, follows the scroll in the contents, and readies the page for paper. */
(() => {
  "use strict";
  const PAPER_WIDTH = 680;
  const SMALLEST_READABLE = 0.45;

  for (const figure of document.querySelectorAll(".drawing")) {
    const tools = figure.insertAdjacentElement("afterbegin", Object.assign(document.createElement("div"), { className: "tools" }));
    const button = Object.assign(hfgLegend.element(tools, "button", "", "Show at full size"), { type: "button" });
    const width = Number(figure.querySelector("svg").getAttribute("width"));
    button.addEventListener("click", () => {
      button.textContent = figure.classList.toggle("enlarged") ? "Fit to the page" : "Show at full size";
    });
    const offer = () => (button.hidden = 0.9 * width <= figure.closest("section").clientWidth);
    addEventListener("resize", offer);
    offer();
    if (figure.closest("section").clientWidth < SMALLEST_READABLE * width) {
      button.click();
    }
  }

  const links = [...document.querySelectorAll("nav a")];
  function follow() {
    const passed = links.filter(link => document.getElementById(link.hash.slice(1)).getBoundingClientRect().top < 120);
    const current = passed.at(-1) ?? links[0];
    links.forEach(link => (link === current ? link.setAttribute("aria-current", "true") : link.removeAttribute("aria-current")));
  }
  addEventListener("scroll", follow, { passive: true });
  follow();

  addEventListener("beforeprint", () => {
    const folded = [...document.querySelectorAll("details:not([open])")];
    folded.forEach(details => (details.open = true));
    for (const matrix of document.querySelectorAll(".matrix")) {
      matrix.style.setProperty("--paper-scale", Math.min(1, PAPER_WIDTH / matrix.offsetWidth));
    }
    addEventListener("afterprint", () => folded.forEach(details => (details.open = false)), { once: true });
  });
})();
