// Figures with a named row for each interval: coefficients, and statistics against their draws.

const ROW_HEIGHT = 20;
const PANEL_GAP = 24;

// Lays out panels of named rows on one scale. Panels with the same rows share their names.
function rowPanels(svg, top, panels, domain, axisName, drawRow) {
  const isShared = panels.every((panel) => String(panel.names) === String(panels[0].names));
  const widest = d3.max(panels.flatMap((panel) => panel.names), textWidth) ?? 0;
  const margin = Math.min(widest, isShared ? 300 : WIDTH / panels.length / 2) + 14;
  const step = (WIDTH - (isShared ? margin : 0)) / panels.length;
  const width = step - (isShared ? 0 : margin) - PANEL_GAP;
  const x = d3.scaleLinear(domain, [8, width - 8]).nice();
  panels.forEach((panel, index) => {
    const parent = at(svg, margin + index * step, top + 8);
    const y = (row) => 24 + row * ROW_HEIGHT;
    const bottom = y(panel.names.length - 0.5);
    heading(parent, panel.title, width + PANEL_GAP);
    panel.names.forEach((name, row) => {
      line(parent, 0, y(row), width, y(row), FAINT);
      if (index === 0 || !isShared) {
        label(parent, shortened(name, margin - 14), -8, y(row), "end");
      }
    });
    line(parent, x(0), y(-0.5), x(0), bottom, GREY);
    axis(at(parent, 0, bottom), d3.axisBottom(x).ticks(width / 60));
    label(parent, axisName, width / 2, bottom + 30, "middle").attr("font-size", 11);
    panel.rows.forEach((row) => drawRow(parent, row, x, y(panel.names.indexOf(row.name))));
  });
}

function panelsHeight(panels) {
  return d3.max(panels, (panel) => panel.names.length) * ROW_HEIGHT + 64;
}

function drawCoefficient(parent, row, x, y) {
  if (!Number.isFinite(row.estimate)) {
    label(parent, row.estimate ?? "no estimate", x(0) + 6, y).attr("font-size", 11);
  } else if (x(row.estimate) < 0) {
    outlined(label(parent, `← ${d3.format(".2f")(row.estimate)}`, 0, y), 3).attr("fill", BLUE);
  } else if (row.offset) {
    point(parent, x(row.estimate), y, GREY, d3.symbolSquare);
    outlined(label(parent, "given", x(row.estimate) + (row.estimate > 0 ? -8 : 8), y, row.estimate > 0 ? "end" : "start"), 3).attr("font-size", 10);
  } else {
    const hasInterval = Number.isFinite(row.lower) && Number.isFinite(row.upper);
    if (hasInterval) {
      line(parent, x(row.lower), y, x(row.upper), y, BLUE, 2);
    }
    const isClear = hasInterval && row.lower * row.upper > 0;
    point(parent, x(row.estimate), y, BLUE).attr("fill", isClear ? BLUE : "white").attr("stroke-width", 1.5);
  }
}

function drawCoefficients(data) {
  const names = [...new Set(data.rows.map((row) => row.name))];
  const panels = d3.groups(data.rows, (row) => row.process).map(([title, rows]) => ({ title, names, rows }));
  const endsOf = (rows) => rows.flatMap((row) => [row.estimate, row.lower, row.upper]).filter(Number.isFinite);
  // In a sparse network edges lies far below the rest, and would leave them no room.
  const reach = d3.max(endsOf(data.rows.filter((row) => row.name !== "edges")), Math.abs) ?? Infinity;
  const ends = endsOf(data.rows.filter((row) => !(row.name === "edges" && row.estimate < -3 * reach - 1)));
  const svg = canvas(panelsHeight(panels));
  rowPanels(svg, 0, panels, d3.extent([-0.25, 0.25, ...ends]), "log-odds", drawCoefficient);
  return svg;
}

function drawDeviations(data) {
  const panels = data.panels.map((panel) => {
    const rows = panel.rows.map((row) => ({ ...row, name: row.name.replace(/^(Form|Persist)~/, "") }));
    return { title: networkTitle(panel), names: rows.map((row) => row.name), rows };
  });
  const ends = panels.flatMap((panel) => panel.rows.flatMap((row) => [row.observed, row.lower, row.upper]));
  const svg = canvas(LEGEND_HEIGHT + panelsHeight(panels));
  envelopeLegend(svg, data.feature === "targets" ? "target" : "observed");
  rowPanels(svg, LEGEND_HEIGHT, panels, d3.extent([-3, 3, ...ends]), "standard deviations", (parent, row, x, y) => {
    line(parent, x(row.lower), y, x(row.upper), y, PALE_BLUE, 10).lower();
    observedPoint(parent, x(row.observed), y, isOutside(row));
  });
  return svg;
}
