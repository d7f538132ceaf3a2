// What all figures share. Styles are attributes, so that a saved figure stands alone.

const WIDTH = 900;
const LEGEND_HEIGHT = 30;

// From Okabe and Ito's palette. Shape or dash always repeats what a colour says.
const BLUE = "#0072b2";
const PALE_BLUE = "#bfe0f4";
const VERMILION = "#d55e00";
const INK = "#222222";
const GREY = "#999999";
const FAINT = "#e6e6e6";

function canvas(height) {
  const svg = d3.create("svg")
    .attr("width", WIDTH)
    .attr("height", height)
    .attr("viewBox", [0, 0, WIDTH, height])
    .attr("font-family", "Helvetica, Arial, sans-serif")
    .attr("font-size", 12)
    .attr("fill", INK);
  svg.append("rect").attr("width", WIDTH).attr("height", height).attr("fill", "white");
  return svg;
}

function at(parent, x, y) {
  return parent.append("g").attr("transform", `translate(${x},${y})`);
}

// An estimate, since a folded figure cannot be measured. East Asian letters are twice as wide.
function textWidth(text) {
  return d3.sum(text, (letter) => (letter.codePointAt(0) >= 0x2e80 ? 12.5 : 7.2));
}

// Cuts from the middle, since the names of statistics tend to differ at their ends.
function shortened(text, width) {
  const letters = [...text];
  const kept = Math.max(1, Math.floor((letters.length * width) / textWidth(text) / 2) - 1);
  return textWidth(text) <= width
    ? text
    : letters.slice(0, kept).join("") + "…" + letters.slice(-kept).join("");
}

// XML has no place for control characters.
function printable(text) {
  return text.replace(/[\u0000-\u001f\ufffe\uffff]/g, " ");
}

function label(parent, text, x, y, anchor = "start") {
  return parent.append("text")
    .attr("x", x)
    .attr("y", y)
    .attr("dy", "0.35em")
    .attr("text-anchor", anchor)
    .text(printable(text));
}

function outlined(text, width) {
  return text.attr("stroke", "white").attr("stroke-width", width).attr("paint-order", "stroke");
}

function heading(parent, text, width) {
  return label(parent, shortened(text, width * 0.92), 0, 0).attr("font-weight", "bold");
}

function line(parent, x1, y1, x2, y2, colour, width = 1) {
  return parent.append("path")
    .attr("d", d3.line()([[x1, y1], [x2, y2]]))
    .attr("stroke", colour)
    .attr("stroke-width", width);
}

function point(parent, x, y, colour, shape = d3.symbolCircle, area = 34) {
  return parent.append("path")
    .attr("transform", `translate(${x},${y})`)
    .attr("d", d3.symbol(shape, area)())
    .attr("fill", colour)
    .attr("stroke", colour);
}

function axis(parent, generator) {
  const drawn = parent.call(generator.tickSize(4).tickSizeOuter(0));
  drawn.attr("font-family", null).attr("font-size", 11);
  drawn.selectAll("path, line").attr("stroke", GREY);
  drawn.selectAll("text").attr("fill", INK);
}

// Each entry is a name, and a function that draws its key around the origin.
function legend(svg, entries) {
  let x = 14;
  for (const [name, drawKey] of entries) {
    const entry = at(svg, x, 12);
    drawKey(entry);
    label(entry, name, 17, 0);
    x += textWidth(name) + 42;
  }
}

function isOutside(row) {
  return row.observed < row.lower || row.observed > row.upper;
}

function observedPoint(parent, x, y, outside) {
  return outside ? point(parent, x, y, VERMILION, d3.symbolDiamond, 44) : point(parent, x, y, INK, d3.symbolCircle, 22);
}

function envelopeLegend(svg, observed, more = []) {
  legend(svg, [
    [observed, (key) => observedPoint(key, 4, 0, false)],
    ["outside the envelope", (key) => observedPoint(key, 4, 0, true)],
    ["95% of simulations", (key) => line(key, -10, 0, 10, 0, PALE_BLUE, 10)],
    ...more,
  ]);
}

function networkTitle(panel) {
  const name = panel.network[0].toUpperCase() + panel.network.slice(1);
  return panel.p === null ? name : `${name} (p = ${panel.p.toFixed(3)})`;
}
