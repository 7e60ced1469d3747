// The app, running twice.
import { h, prose } from '../../../packages/cli/src/page/dom.ts';
import type { CompiledFile } from '../compiler/project.ts';
import { button } from './controls.ts';
import { Pane } from './pane.ts';

export interface Stage {
  element: HTMLElement;
  /** Empties the stage for other code. Unless that is trusted, it waits for a click. */
  open(point: string, isTrusted: boolean): void;
  show(files: CompiledFile[]): void;
}

export function createStage(): Stage {
  const hint = h('p', { class: 'hint' });
  const mirror = h('input', { type: 'checkbox', checked: '' });
  const plain: Pane = new Pane('Without automemo', {
    onAction: (action) => mirror.checked && compiled.repeat(action),
    onChange: compare,
  });
  const compiled: Pane = new Pane('With automemo', {
    onAction: (action) => mirror.checked && plain.repeat(action),
    onChange: compare,
  });
  const again = button('Restart', { class: 'tool' }, restart);
  const gate = h(
    'div',
    { class: 'gate', hidden: '' },
    h('h2', {}, 'This code came with the link'),
    h('p', { class: 'quiet' }, 'It has been compiled, but not run. It will run in a sandbox.'),
    button('Run the app', { class: 'chip primary' }, () => {
      gate.hidden = true;
      restart();
      again.focus();
    }),
  );
  let files: CompiledFile[] = [];

  /** Two counts only compare if both apps were used alike. */
  function compare(): void {
    const areComparable = mirror.checked && !plain.hasFailed && !compiled.hasFailed;
    const saved = areComparable && plain.renders > 0 ? Math.floor(100 - (100 * compiled.renders) / plain.renders) : 0;
    compiled.verdict.hidden = saved <= 0;
    compiled.verdict.textContent = `${saved}% fewer`;
  }

  function restart(): void {
    if (!gate.hidden || files.length === 0) return;
    plain.run(files.map(({ scripts }) => scripts.plain));
    compiled.run(files.map(({ scripts }) => scripts.compiled));
  }

  mirror.addEventListener('change', restart);
  return {
    element: h(
      'section',
      { class: 'card stage', 'aria-label': 'The running app' },
      h(
        'header',
        { class: 'bar' },
        hint,
        h('label', { class: 'tool', title: 'Repeat clicks and typing in the other app' }, mirror, 'Mirror'),
        again,
      ),
      h('div', { class: 'apps' }, plain.element, compiled.element, gate),
    ),
    open(point, isTrusted) {
      files = [];
      gate.hidden = isTrusted;
      hint.replaceChildren(h('span', {}, prose(point)));
      for (const pane of [plain, compiled]) pane.stop();
    },
    show(latest) {
      files = latest;
      restart();
    },
  };
}
