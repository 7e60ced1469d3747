// What a page shows, as lines of text.
function linesOf(node) {
  if (!(node instanceof Element)) return [node.textContent];
  const attributes = [...node.attributes].map(({ name, value }) => `${name}="${value}"`).sort();
  const state = node.matches('input, textarea, select') ? [`holds "${node.value}"`] : [];
  const flags = [':checked', ':focus'].filter((selector) => node.matches(selector));
  const tag = [node.localName, ...attributes, ...state, ...flags].join(' ');
  return [`<${tag}>`, ...[...node.childNodes].flatMap(linesOf), `</${node.localName}>`];
}

/** The ids of `useId` are numbered in the order of the page, since a discarded render uses some up. */
export function snapshot() {
  const ids = new Map();
  const renumbered = (id) => ids.get(id) ?? ids.set(id, `id${ids.size}`).get(id);
  return linesOf(document.body).map((line) => line.replace(/_r_[\da-v]+_/g, renumbered));
}
