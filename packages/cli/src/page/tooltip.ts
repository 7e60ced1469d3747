import { h } from './dom.ts';

const MARGIN = 8;
const contents = new WeakMap<Element, () => Node[]>();
const tooltip = h('div', { id: 'tooltip', role: 'tooltip', hidden: '' });
let active: Element | undefined;

export function withTooltip<T extends Element>(element: T, content: () => Node[]): T {
  contents.set(element, content);
  return element;
}

export function hideTooltip(): void {
  active?.classList.remove('active');
  active?.removeAttribute('aria-describedby');
  active = undefined;
  tooltip.hidden = true;
}

/** Shows the tooltip of the innermost element that has one. */
function show(target: EventTarget | null): void {
  let element = target instanceof Element ? target : null;
  while (element && !contents.has(element)) element = element.parentElement;
  hideTooltip();
  const content = element && contents.get(element);
  if (!element || !content) return;
  active = element;
  element.classList.add('active');
  element.setAttribute('aria-describedby', tooltip.id);
  tooltip.replaceChildren(...content());
  tooltip.hidden = false;
  const [anchor] = element.getClientRects();
  const below = anchor.bottom + MARGIN;
  const fitsBelow = below + tooltip.offsetHeight < innerHeight;
  tooltip.style.left = `${Math.max(MARGIN, Math.min(anchor.left, innerWidth - tooltip.offsetWidth - MARGIN))}px`;
  tooltip.style.top = `${fitsBelow ? below : anchor.top - tooltip.offsetHeight - MARGIN}px`;
}

export function installTooltip(): void {
  document.body.append(tooltip);
  addEventListener('pointerover', ({ target }) => show(target));
  addEventListener('focusin', ({ target }) => show(target));
  addEventListener('scroll', () => show(active ?? null), true);
}
