// What the compiler makes of the file in the editor: its code, its report, or one phase.
import { type Phase, PHASES } from '@automemo/core-ir';
import { standardKeymap } from '@codemirror/commands';
import { EditorState, type Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap, MatchDecorator, ViewPlugin, type ViewUpdate } from '@codemirror/view';
import { h } from '../../../packages/cli/src/page/dom.ts';
import { calloutsOf, countsOf, tablesOf } from '../../../packages/cli/src/page/notes.ts';
import { type DiagnosedFunction, stateOf, STATES } from '../../../packages/cli/src/page/states.ts';
import type { CompiledFile } from '../compiler/project.ts';
import { codeView, languageOf } from './code-view.ts';
import { compiler } from './compiler.ts';
import { copyButton, markChosen, tab } from './controls.ts';

type View = 'Compiled' | 'Report' | Phase;

const NO_FUNCTIONS = 'This file has no component or hook.';

const caches = new MatchDecorator({
  regexp: /(?<![\w$])_*\$\d*(?![\w${])/g,
  decoration: Decoration.mark({ class: 'cache' }),
});
const cacheMarks = ViewPlugin.define(
  (view) => ({
    marks: caches.createDeco(view),
    update(update: ViewUpdate): void {
      this.marks = caches.updateDeco(update, this.marks);
    },
  }),
  { decorations: ({ marks }) => marks },
);

function articleOf(report: DiagnosedFunction): HTMLElement {
  const state = stateOf(report);
  const header = h(
    'header',
    {},
    h('h2', {}, report.name),
    h('span', { class: `badge ${state}` }, STATES[state]),
    h('span', { class: 'quiet' }, countsOf(report)),
  );
  return h('article', {}, header, calloutsOf(report), tablesOf(report));
}

export function createOutput(): { element: HTMLElement; show(files: CompiledFile[], name: string): void } {
  const code = h('div', { class: 'code' });
  const view = new EditorView({ parent: code });
  const report = h('div', { class: 'report', tabindex: '0', role: 'group', 'aria-label': 'Report' });
  const tabOf = (each: View): HTMLElement =>
    tab(each, () => {
      chosen = each;
      void draw();
    });
  const tabs = h(
    'div',
    { class: 'tabs', role: 'group', 'aria-label': 'Views' },
    tabOf('Compiled'),
    tabOf('Report'),
    h('span', { class: 'caption' }, 'Phases'),
    PHASES.map(tabOf),
  );
  const copy = copyButton('Copy', 'tool', async () => view.state.doc.toString());
  let chosen: View = 'Compiled';
  let files: CompiledFile[] = [];
  let file: CompiledFile | undefined;
  let topic = '';
  let turn = 0;

  /** An edit keeps the place to which the output is scrolled. */
  function write(text: string, language: Extension): void {
    const earlier = topic;
    topic = `${chosen} ${file?.name}`;
    if (topic === earlier) {
      const { scrollTop } = view.scrollDOM;
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
      view.scrollDOM.scrollTop = scrollTop;
      return;
    }
    const extensions = [codeView('Output'), language, EditorState.readOnly.of(true), keymap.of(standardKeymap)];
    view.setState(EditorState.create({ doc: text, extensions }));
    view.scrollDOM.scrollTop = 0;
  }

  async function draw(): Promise<void> {
    const own = ++turn;
    markChosen(tabs, chosen);
    code.hidden = copy.hidden = chosen === 'Report';
    report.hidden = !code.hidden;
    if (chosen === 'Report') {
      const articles = file?.functions.map(articleOf) ?? [];
      report.replaceChildren(...(articles.length > 0 ? articles : [h('p', { class: 'quiet' }, NO_FUNCTIONS)]));
    } else if (chosen === 'Compiled' || !file) {
      write(file?.code ?? '', file ? [languageOf(file.name), cacheMarks] : []);
    } else {
      const text = await compiler.explainPhase(file, files, chosen);
      if (own === turn) write(text || NO_FUNCTIONS, []);
    }
  }

  return {
    element: h(
      'section',
      { class: 'card output', 'aria-label': 'Compiler' },
      h('header', { class: 'bar' }, tabs, copy),
      code,
      report,
    ),
    show(compiled, name) {
      files = compiled;
      file = files.find((each) => each.name === name);
      void draw();
    },
  };
}
