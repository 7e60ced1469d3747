import { h } from '../../../packages/cli/src/page/dom.ts';

export function button(label: string, attributes: Record<string, string>, onClick: () => void): HTMLButtonElement {
  const element = h('button', { type: 'button', ...attributes }, label);
  element.addEventListener('click', onClick);
  return element;
}

export const tab = (label: string, onClick: () => void): HTMLButtonElement => button(label, { class: 'tab' }, onClick);

export function markChosen(tabs: Element, label: string): void {
  for (const each of tabs.querySelectorAll('.tab')) each.ariaPressed = String(each.textContent === label);
}

const CONFIRMATION_MS = 1600;

/** Its label says for a moment how the copying went. */
export function copyButton(label: string, style: string, textOf: () => Promise<string | undefined>): HTMLElement {
  const element = button(label, { class: style, 'aria-live': 'polite' }, async () => {
    try {
      const text = await textOf();
      if (text !== undefined) await navigator.clipboard.writeText(text);
      element.textContent = text === undefined ? 'Too large' : 'Copied';
    } catch {
      element.textContent = 'Not allowed';
    }
    setTimeout(() => (element.textContent = label), CONFIRMATION_MS);
  });
  return element;
}
