// The events of a user's action. Each `await` lets React flush, as it does between real events.
const BUBBLING = { bubbles: true, cancelable: true, composed: true, view: window };

async function press(key, edit) {
  await document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { ...BUBBLING, key }));
  await edit?.();
  await document.activeElement.dispatchEvent(new KeyboardEvent('keyup', { ...BUBBLING, key }));
}

export const ACTIONS = {
  async click(element) {
    const { x, y, width, height } = element.getBoundingClientRect();
    const init = { ...BUBBLING, clientX: x + width / 2, clientY: y + height / 2, detail: 1, pointerType: 'mouse' };
    for (const type of ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'])
      await element.dispatchEvent(new (type.startsWith('mouse') ? MouseEvent : PointerEvent)(type, init));
  },
  type: (_, text) => press(text, () => document.execCommand('insertText', false, text)),
  erase: () => press('Backspace', () => document.execCommand('delete')),
  escape: () => press('Escape'),
};

/** As by the mouse. The keyboard's focus would open tooltips. */
export function focus(element) {
  element.focus({ focusVisible: false });
  if (element.selectionStart != null) element.setSelectionRange(element.value.length, element.value.length);
}
