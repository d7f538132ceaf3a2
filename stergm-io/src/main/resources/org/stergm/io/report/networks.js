// The waves on one layout: node by node, or by group.

const FATES = [
  { name: "kept", colour: GREY, dash: null },
  { name: "dissolved", colour: VERMILION, dash: "4 2.5" },
  { name: "formed", colour: BLUE, dash: null },
];
const NODE_SHAPES = [d3.symbolCircle, d3.symbolSquare, d3.symbolTriangle];
const MOST_LABELLED = 40;

function strokeAs(selection, fate, width) {
  return selection
    .attr("fill", "none")
    .attr("stroke", fate.colour)
    .attr("stroke-width", width)
    .attr("stroke-dasharray", fate.dash);
}

// Formed ties are also the heaviest, for print in grey.
function weight(fate) {
  return fate.name === "formed" ? 1.5 : 1;
}

// Lays out a small picture for each wave, and has draw(parent, picture) fill it.
function pictureGrid(data, keys, prepare) {
  const columns = data.pictures.length === 3 || data.pictures.length > 4 ? 3 : 2;
  const width = WIDTH / columns;
  const height = width * 0.9;
  const svg = canvas(LEGEND_HEIGHT + height * Math.ceil(data.pictures.length / columns) + 8);
  const fates = data.pictures.length > 1 ? [FATES[2], FATES[0], FATES[1]] : [];
  legend(svg, [
    ...fates.map((fate) => [fate.name, (key) => strokeAs(line(key, -10, 0, 12, 0), fate, 2)]),
    ...keys,
  ]);
  const draw = prepare(width, height - 16);
  data.pictures.forEach((picture, index) => {
    const cell = at(svg, width * (index % columns), LEGEND_HEIGHT + 10 + height * Math.floor(index / columns));
    heading(at(cell, 4, 0), picture.title, width);
    draw(at(cell, 0, 8), picture);
  });
  return svg;
}

// One force layout of all ties, in which a pair pulls harder the more often it is tied.
function forceLayout(data, width, height, radius) {
  const ties = data.pictures.flatMap((picture) => [...picture.formed, ...picture.kept]);
  const places = data.ids.map(() => ({}));
  const links = d3
    .flatRollup(ties, (same) => same.length, (tie) => d3.min(tie), (tie) => d3.max(tie))
    .map(([a, b, count]) => ({ source: places[a], target: places[b], count }));
  const most = d3.max(links, (link) => link.count);
  const drawn = new Set(data.pictures.flatMap((picture) => picture.nodes));
  const nodes = places.filter((_, node) => drawn.has(node));
  const pull = Math.min(1, (1.5 * nodes.length) / links.length);
  d3.forceSimulation(nodes)
    .force("link", d3.forceLink(links).strength((link) => (pull * link.count) / most))
    .force("charge", d3.forceManyBody().strength(-90))
    .force("x", d3.forceX().strength(0.1))
    .force("y", d3.forceY().strength(0.1))
    .stop()
    .tick(300);
  const stretch = (key, length) => {
    const scale = d3.scaleLinear(d3.extent(nodes, (node) => node[key]), [radius + 16, length - radius - 16]);
    nodes.forEach((node) => (node[key] = scale(node[key])));
  };
  const fill = () => [stretch("x", width), stretch("y", height)];
  // Dense clusters are then eased apart, so that their ties can be seen.
  const room = 0.3 * Math.sqrt((width * height) / nodes.length);
  for (let round = 0; round < 3; round++) {
    fill();
    d3.forceSimulation(nodes).force("apart", d3.forceCollide(room)).stop().tick(40);
  }
  fill();
  return places;
}

function nodeMark(parent, x, y, group, radius) {
  const shape = NODE_SHAPES[group % NODE_SHAPES.length];
  return point(parent, x, y, INK, shape, Math.PI * radius ** 2)
    .attr("fill", group % 2 === 0 ? "white" : "#f0e442")
    .attr("stroke-width", 0.8);
}

// A directed tie bends to one side, so that its reverse stays clear, and ends in an arrowhead.
function drawTie(parent, from, to, radius, fate, directed) {
  if (!directed) {
    return line(parent, from.x, from.y, to.x, to.y, null, null);
  }
  const bend = { x: (from.x + to.x) / 2 + (to.y - from.y) * 0.08, y: (from.y + to.y) / 2 - (to.x - from.x) * 0.08 };
  const angle = Math.atan2(to.y - bend.y, to.x - bend.x);
  const tip = { x: to.x - (radius + 4) * Math.cos(angle), y: to.y - (radius + 4) * Math.sin(angle) };
  const curve = d3.pathRound(1);
  curve.moveTo(from.x, from.y);
  curve.quadraticCurveTo(bend.x, bend.y, tip.x, tip.y);
  parent.append("path").attr("d", curve.toString());
  return point(parent, 0, 0, fate.colour, d3.symbolTriangle, 1.6 * radius)
    .attr("stroke", "none")
    .attr("transform", `translate(${tip.x},${tip.y}) rotate(${(angle * 180) / Math.PI + 90})`);
}

function drawNodes(data) {
  const keys = (data.levels ?? []).map((level, group) => [
    shortened(`${data.attribute} ${level}`, 580 / data.levels.length - 42),
    (key) => nodeMark(key, 6, 0, group, 5),
  ]);
  return pictureGrid(data, keys, (width, height) => {
    const isLabelled = data.ids.length <= MOST_LABELLED && width > WIDTH / 3;
    const labelsFit = isLabelled && data.ids.every((id) => textWidth(id) <= 22);
    const radius = labelsFit ? 9 : Math.max(2.5, Math.min(6, width / 12 / Math.sqrt(data.ids.length)));
    const places = forceLayout(data, width, height, radius);
    return (parent, picture) => {
      for (const fate of FATES) {
        const ties = strokeAs(parent.append("g"), fate, weight(fate) * (radius > 4 ? 0.9 : 0.6));
        picture[fate.name].forEach(([tail, head]) => drawTie(ties, places[tail], places[head], radius, fate, data.directed));
      }
      for (const node of picture.nodes) {
        const { x, y } = places[node];
        nodeMark(parent, x, y, data.groups?.[node] ?? 0, radius);
        if (isLabelled) {
          const anchor = labelsFit ? "middle" : x < 40 ? "start" : x > width - 40 ? "end" : "middle";
          outlined(label(parent, shortened(data.ids[node], 90), x, labelsFit ? y : y + radius + 7, anchor), labelsFit ? 0 : 3).attr("font-size", 9);
        }
      }
    };
  });
}

// Three strokes side by side; place(offset) makes the path at a distance from their middle.
function drawBundle(parent, widths, place) {
  let offset = -d3.sum(widths, (width) => width + 1.5) / 2;
  FATES.forEach((fate, index) => {
    const width = widths[index];
    if (width > 0) {
      strokeAs(place(offset + width / 2), fate, width).attr("stroke-dasharray", fate.dash && "6 2");
    }
    offset += width + 1.5;
  });
}

function drawGroups(data) {
  const count = data.levels.length;
  const most = d3.max(data.pictures.flatMap((picture) => FATES.flatMap((fate) => picture[fate.name].flat())));
  const unit = (size) => size / (count > 4 ? 60 : 36) / most;
  const scale = [`the widest line is ${d3.format(",")(most)} ties`, () => {}];
  return pictureGrid(data, [scale], (width, height) => {
    // An even number of groups stands on a side, which leaves room for a wider ring.
    const [turn, span] = count % 2 === 0 ? [-Math.PI / count, height * (count === 4 ? 1.35 : 1.15)] : [0, height];
    const ring = (group, distance) => {
      const [x, y] = d3.pointRadial(turn + (2 * Math.PI * group) / count, count === 1 ? 0 : distance * span);
      return { x: width / 2 + x, y: height * (count === 3 ? 0.58 : 0.5) + y };
    };
    return (parent, picture) => {
      const counts = (a, b) => FATES.map((fate) => picture[fate.name][a][b]);
      const pairs = d3.cross(d3.range(count), d3.range(count)).filter(([a, b]) => a <= b && d3.sum(counts(a, b)) > 0);
      for (const [a, b] of pairs) {
        const widths = counts(a, b).map((ties) => ties * unit(width));
        const [from, to, loop] = [ring(a, 0.28), ring(b, 0.28), ring(a, 0.36)];
        const angle = Math.atan2(to.y - from.y, to.x - from.x);
        drawBundle(parent, widths, (offset) => {
          const [dx, dy] = [-offset * Math.sin(angle), offset * Math.cos(angle)];
          return a === b
            ? parent.append("circle").attr("cx", loop.x).attr("cy", loop.y).attr("r", height * 0.085 + offset)
            : line(parent, from.x + dx, from.y + dy, to.x + dx, to.y + dy);
        });
      }
      data.levels.forEach((level, group) => {
        const { x, y } = ring(group, 0.28);
        parent.append("circle").attr("cx", x).attr("cy", y).attr("r", height * 0.085).attr("fill", "white").attr("stroke", INK);
        outlined(label(parent, shortened(level, height * 0.3), x, y - 6, "middle"), 3).attr("font-weight", "bold");
        label(parent, d3.format(",")(picture.sizes[group]), x, y + 8, "middle").attr("font-size", 10);
      });
    };
  });
}
