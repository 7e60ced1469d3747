// Lets one frame repeat what the user does in the other, so that their counts compare.
import type { Action } from '../messages.ts';

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

let isRepeating = false;

function pathOf(element: Element): number[] {
  const { parentElement: parent } = element;
  return parent && element !== document.body ? [...pathOf(parent), [...parent.children].indexOf(element)] : [];
}

const elementAt = (path: number[]): Element | undefined =>
  path.reduce<Element | undefined>((element, index) => element?.children[index], document.body);

/** A checkbox or a radio button is changed by its click. */
const isField = (element: Element): element is Field =>
  element.matches('textarea, select, input:not([type=checkbox], [type=radio], [type=file])');

/** The browser follows a click on a label with one on its control, and only that is repeated. */
function isOnLabel(element: Element): boolean {
  const control = element.closest('label')?.control;
  return control ? !control.contains(element) : false;
}

function actionOf(event: Event, target: Element): Action | undefined {
  const path = pathOf(target);
  const { type } = event;
  if (event instanceof KeyboardEvent) return { kind: 'keydown', path, key: event.key };
  if (event instanceof SubmitEvent) return event.submitter ? undefined : { kind: 'submit', path };
  if (type === 'click' || type === 'dblclick') return isOnLabel(target) ? undefined : { kind: type, path };
  return isField(target) ? { kind: 'input', path, value: target.value } : undefined;
}

export function watchActions(tell: (action: Action) => void): void {
  function listen(event: Event): void {
    // An event that the app makes happens in both frames anyway.
    const isUsers = !isRepeating && event.isTrusted;
    const action = isUsers && event.target instanceof Element && actionOf(event, event.target);
    if (action) tell(action);
  }
  for (const type of ['click', 'dblclick', 'input', 'keydown', 'submit']) addEventListener(type, listen, true);
}

function perform(action: Action, target: Element): void {
  const options = { bubbles: true, cancelable: true };
  switch (action.kind) {
    case 'click':
    case 'dblclick':
      return void target.dispatchEvent(new MouseEvent(action.kind, options));
    case 'keydown':
      return void target.dispatchEvent(new KeyboardEvent('keydown', { ...options, key: action.key }));
    case 'submit':
      return void target.dispatchEvent(new SubmitEvent('submit', options));
    case 'input':
      // React takes a value that is set on the element itself for its own, and would see no change.
      Reflect.set(Object.getPrototypeOf(target), 'value', action.value, target);
      for (const type of ['input', 'change']) target.dispatchEvent(new Event(type, options));
  }
}

export function repeat(action: Action): void {
  const target = elementAt(action.path);
  if (!target) return;
  isRepeating = true;
  try {
    perform(action, target);
  } finally {
    isRepeating = false;
  }
}
