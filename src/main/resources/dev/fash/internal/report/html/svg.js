// What the drawing and the matrix share. Names enter only as text nodes.

/** The width of an average letter at the views' font size. */
const LETTER = 6.8;

function svg(parent, tag, attributes = {}, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, value);
  }
  if (text) {
    element.textContent = text;
  }
  parent.append(element);
  return element;
}

/** The end of a name says most, so the start gives way. */
function clipped(name, width) {
  const letters = [...name];
  const most = Math.max(3, Math.floor(width / LETTER));
  return letters.length <= most ? name : "…" + letters.slice(1 - most).join("").replace(/^\./, "");
}

function widthOfNames(section, most) {
  return Math.min(most, Math.ceil(LETTER * Math.max(3, ...section.places.map(place => [...place.shown].length))));
}

/** From an element to the place or cell that it shows. */
const owners = new WeakMap();

function mark(parent, owner) {
  const group = svg(parent, "g", { class: owner.kind ? `cell ${owner.kind}` : "place" });
  owner.marks.push(group);
  owners.set(group, owner);
  return group;
}
