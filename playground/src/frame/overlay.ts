// Draws a counter on each component in view, and a flash on those that have rendered.
import { h } from '../../../packages/cli/src/page/dom.ts';
import type { Instance } from './renders.ts';

interface Box {
  element: HTMLElement;
  flash: HTMLElement;
  counter: HTMLElement;
}

const FLASH_MS = 900;
const GAP = 3;

const layer = h('div', { id: 'overlay', 'aria-hidden': 'true' });
const boxes = new Map<Instance, Box>();
const flashedAt = new WeakMap<Instance, number>();
let mounted: Instance[] = [];
let isDue = false;

function areaOf({ nodes }: Instance): DOMRect | undefined {
  const [first, last] = [nodes.at(0), nodes.at(-1)];
  if (!first?.isConnected || !last?.isConnected) return undefined;
  const range = new Range();
  range.setStartBefore(first);
  range.setEndAfter(last);
  const area = range.getBoundingClientRect();
  return area.width > 0 && area.bottom > 0 && area.top < innerHeight ? area : undefined;
}

function newBox(): Box {
  const [flash, counter] = [h('div', { class: 'flash' }), h('span', { class: 'counter' })];
  return { element: layer.appendChild(h('div', {}, flash, counter)), flash, counter };
}

function drawBox(instance: Instance, { left, top, width, height }: DOMRect): Box {
  const { name, renders, isParent } = instance;
  const box = boxes.get(instance) ?? newBox();
  boxes.set(instance, box);
  box.element.style.cssText = `left:${left}px;top:${top}px;width:${width}px;height:${height}px`;
  box.element.classList.toggle('parent', isParent);
  box.counter.replaceChildren(`${name} `, h('b', {}, String(renders)));
  box.counter.classList.toggle('rendered', renders > 0);
  box.counter.style.translate = '';
  if (renders > (flashedAt.get(instance) ?? 0))
    box.flash.animate({ opacity: [1, 0] }, { duration: FLASH_MS, easing: 'ease-in' });
  return box;
}

const overlap = (a: DOMRect, b: DOMRect): boolean =>
  Math.max(a.left, b.left) < Math.min(a.right, b.right) && Math.max(a.top, b.top) < Math.min(a.bottom, b.bottom);

/** A component and its first child often share a corner. The later counter moves to the left. */
function spread(counters: HTMLElement[]): void {
  const places = counters.map((counter) => counter.getBoundingClientRect());
  places.forEach((place, index) => {
    const { x } = place;
    const taken = places.slice(0, index).sort((a, b) => b.right - a.right);
    for (const other of taken) if (overlap(place, other)) place.x = other.left - place.width - GAP;
    counters[index].style.translate = `${place.x - x}px`;
  });
}

function draw(): void {
  isDue = false;
  const areas = new Map(mounted.map((instance) => [instance, areaOf(instance)]));
  for (const [instance, { element }] of boxes) {
    if (areas.get(instance)) continue;
    element.remove();
    boxes.delete(instance);
  }
  spread([...areas].flatMap(([instance, area]) => (area ? drawBox(instance, area).counter : [])));
  for (const instance of mounted) flashedAt.set(instance, instance.renders);
}

function drawSoon(): void {
  if (!isDue) requestAnimationFrame(draw);
  isDue = true;
}

export function showInstances(instances: Instance[]): void {
  mounted = instances;
  drawSoon();
}

document.documentElement.append(layer);
addEventListener('scroll', drawSoon, true);
addEventListener('resize', drawSoon);
new ResizeObserver(drawSoon).observe(document.body);
