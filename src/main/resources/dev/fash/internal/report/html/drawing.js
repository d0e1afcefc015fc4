// Draws a small graph along its order: edges that stay bow out to the left, and the others to the right.

/** Beyond these the arcs are a blur, and the matrix says more. */
const MOST_DRAWN = { places: 40, cells: 250 };
const BOX = 22;

function drawArcs(section) {
  const { places, cells } = section;
  if (section.summarised || places.length === 0 || places.length > MOST_DRAWN.places || cells.length > MOST_DRAWN.cells) {
    return;
  }
  const figure = section.element.querySelector(".drawing");
  figure.hidden = false;
  const pitch = places.length > 12 ? 30 : 44;
  const half = widthOfNames(section, 240) / 2 + 10;
  const longest = Math.max(1, ...cells.map(cell => Math.abs(cell.to - cell.from)));
  // The root gives short arcs, which are the most, room for their badges.
  const bow = cell => 20 + Math.min(180, 40 * longest) * (Math.abs(cell.to - cell.from) / longest) ** 0.6;
  const side = cell => (cell.kind === "cut" || cell.to <= cell.from ? 1 : -1);
  const room = sign => half + 12 + Math.max(0, ...cells.filter(cell => side(cell) === sign).map(bow));
  const [width, height] = [room(-1) + room(1), pitch * places.length];
  const picture = svg(figure.querySelector(".canvas"), "svg",
    { width, height, viewBox: `${-room(-1)} ${-pitch / 2} ${width} ${height}`, "aria-hidden": true });

  const badges = new Map();
  for (const cell of [...cells].sort((a, b) => (a.kind === "cut") - (b.kind === "cut"))) {
    const group = mark(picture, cell);
    const sign = side(cell);
    // An edge leaves and enters on the sides of the boxes that face each other, so that its head stays clear.
    const down = cell.to > cell.from ? 1 : -1;
    const [x, start, end] = [sign * half, pitch * cell.from + 5 * down, pitch * cell.to - 5 * down];
    const far = x + sign * bow(cell) * 4 / 3;
    const d = `M${x} ${start}C${far} ${start} ${far} ${end} ${x + sign * 6} ${end}`;
    svg(group, "path", { d, class: "reach" });
    svg(group, "path", { d, class: "line" });
    svg(group, "path", { d: `M${x} ${end}l${sign * 8} -4v8z`, class: "head" });
    if (cell.item?.cell === cell) {
      badges.set(cell, freeSpot([...badges.values()], t => [bezier(x, far, far, x, t), bezier(start, start, end, end, t)]));
    }
  }
  for (const [cell, [x, y]] of badges) {
    const group = mark(picture, cell);
    svg(group, "circle", { cx: x, cy: y, r: 9 });
    svg(group, "text", { x, y }, String(cell.item.rank));
  }
  for (const place of places) {
    const group = mark(picture, place);
    const y = pitch * place.index;
    svg(group, "rect", { x: -half, y: y - BOX / 2, width: 2 * half, height: BOX, rx: 5 });
    svg(group, "text", { y }, clipped(place.shown, 2 * half - 18));
  }
}

function bezier(a, b, c, d, t) {
  return (1 - t) ** 3 * a + 3 * (1 - t) ** 2 * t * b + 3 * (1 - t) * t ** 2 * c + t ** 3 * d;
}

/** The point of a curve nearest its middle where a badge covers no other. */
function freeSpot(taken, pointAt) {
  const spots = [0.5, 0.44, 0.56, 0.38, 0.62, 0.3, 0.7, 0.22, 0.78, 0.14, 0.86].map(pointAt);
  return spots.find(([x, y]) => taken.every(([u, v]) => Math.hypot(x - u, y - v) > 19)) ?? spots[0];
}
