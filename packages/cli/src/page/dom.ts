type Child = Node | string | false | undefined;

/** Makes an element. Strings become text nodes, so nothing from the user's code is ever parsed as HTML. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: (Child | Child[])[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  for (const child of children.flat()) if (child) element.append(child);
  return element;
}

/** A message, with what it quotes in backticks set as code. */
export const prose = (text: string): Child[] =>
  text.split('`').map((part, index) => (index % 2 ? h('code', {}, part) : part));
