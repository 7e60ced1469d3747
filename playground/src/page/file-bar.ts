// The editor's tabs, and the ways to add, rename and delete a file.
import { h } from '../../../packages/cli/src/page/dom.ts';
import { FILE_NAME, MOST_FILES } from '../files.ts';
import { button, markChosen, tab } from './controls.ts';
import type { Editor } from './editor.ts';

function objectionTo(name: string, taken: string[]): string {
  if (taken.includes(name)) return 'There is a file with this name.';
  return FILE_NAME.test(name) ? '' : 'Use letters, digits and dashes, and end with .js, .jsx, .ts or .tsx.';
}

function askForName(
  title: string,
  name: string,
  taken: string[],
  onName: (name: string) => void,
  onDelete?: () => void,
): void {
  const input = h('input', { value: name, required: '', autocapitalize: 'off', spellcheck: 'false' });
  const closeAnd = (act?: () => void) => (): void => {
    dialog.close();
    act?.();
  };
  const form = h(
    'form',
    { method: 'dialog' },
    h('h2', {}, title),
    h('label', {}, 'Name', input),
    h(
      'footer',
      {},
      onDelete && button('Delete file', { class: 'chip delete skipped' }, closeAnd(onDelete)),
      button('Cancel', { class: 'chip' }, closeAnd()),
      h('button', { class: 'chip primary' }, 'Save'),
    ),
  );
  const dialog = h('dialog', { 'aria-label': title }, form);
  input.addEventListener('input', () => input.setCustomValidity(objectionTo(input.value, taken)));
  form.addEventListener(
    'submit',
    closeAnd(() => onName(input.value)),
  );
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  input.select();
}

export function createFileBar(editor: Editor): { element: HTMLElement; update(): void } {
  const tabs = h('div', { class: 'tabs', role: 'group', 'aria-label': 'Files' });
  const add = button('New file', { class: 'tool' }, () =>
    askForName('New file', '', editor.names, (name) => editor.add(name)),
  );
  const change = button('Rename', { class: 'tool', 'aria-label': 'Rename or delete this file' }, () => {
    const { current, names } = editor;
    const others = names.filter((name) => name !== current);
    const remove = current === names[0] ? undefined : (): void => editor.remove();
    askForName('Rename file', current, others, (name) => editor.rename(name), remove);
  });
  let listed = '';

  function update(): void {
    const { names, current } = editor;
    // A tab that is made again loses the focus.
    if (listed !== names.join()) tabs.replaceChildren(...names.map((name) => tab(name, () => editor.show(name))));
    listed = names.join();
    markChosen(tabs, current);
    add.disabled = names.length >= MOST_FILES;
  }

  return { element: h('header', { class: 'bar' }, tabs, add, change), update };
}
