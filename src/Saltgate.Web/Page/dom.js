// Every element is built here from nodes and strings, never from markup, so users' text stays text.

export const byId = id => document.getElementById(id);

/**
 * An element that the page always has.
 * @param {string} id
 */
export const part = id => /** @type {HTMLElement} */ (byId(id));

export const colour = name => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim();

export const checked = name => document.querySelector(`input[name="${name}"]:checked`)?.value ?? "";

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter(Boolean));
  return node;
}

export function shape(tag, attributes = {}, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children.filter(Boolean));
  return node;
}

/** Shows a message, or hides its place where there is none. */
export function say(id, message) {
  Object.assign(byId(id), { textContent: message ?? "", hidden: !message });
}

export function showList(id, sentences) {
  byId(id).replaceChildren(...sentences.map(sentence => element("li", {}, sentence)));
}

const mostColumnsOnAPhone = 3;

const isNumber = cell => /^[−\d.\s%]+$/.test(cell);

/** Each row is { cells, className }. */
export function showTable(id, headings, rows) {
  const cell = (content, column) => {
    const node = element("td", { className: isNumber(content) ? "number" : "" }, content);
    node.dataset.heading = headings[column];
    return node;
  };
  byId(id).replaceChildren(element("table", { className: headings.length > mostColumnsOnAPhone ? "wide" : "" },
    element("thead", {}, element("tr", {}, ...headings.map(heading => element("th", { scope: "col" }, heading)))),
    element("tbody", {}, ...rows.map(({ cells, className = "" }) => element("tr", { className }, ...cells.map(cell))))));
}

/** Each figure is { id, label, value, unit, note, pinned }. */
export function showFigures(id, figures) {
  byId(id).replaceChildren(...figures.map(figure => element("div", { id: figure.id },
    element("dt", {}, figure.label),
    element("dd", { className: "value" }, figure.value, figure.unit && element("small", {}, ` ${figure.unit}`)),
    element("dd", { className: "note" }, figure.note),
    figure.pinned && element("dd", { className: "pinned" }, `Pinned: ${figure.pinned} ${figure.unit ?? ""}`))));
}

export function download(blob, name) {
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  URL.revokeObjectURL(href);
}
