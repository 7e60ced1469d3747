import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, indentOnInput } from '@codemirror/language';
import { EditorState, type StateEffect } from '@codemirror/state';
import { EditorView, keymap, lineNumbers, type ViewUpdate } from '@codemirror/view';
import { h } from '../../../packages/cli/src/page/dom.ts';
import { type Note, notesOf } from '../../../packages/cli/src/page/notes.ts';
import type { CompiledFile, Problem } from '../compiler/project.ts';
import type { SourceFile } from '../files.ts';
import { annotations, noteAt, setErrors, setNotes } from './annotations.ts';
import { codeView, languageOf } from './code-view.ts';

const legend = (): Node[] => [
  h(
    'p',
    { class: 'legend' },
    h('span', {}, h('span', { class: 'dot cached' }), 'Cached'),
    h('span', {}, h('span', { class: 'dot partial' }), 'Made on every render'),
    h('span', {}, h('span', { class: 'dot warning' }), 'Breaks a rule'),
  ),
  h('p', { class: 'quiet' }, 'Put the cursor in a marked value to see when it is made again, and why.'),
];

function notesIn({ text, functions }: CompiledFile): Note[] {
  return functions.flatMap((report): Note[] => {
    if (report.status !== 'opted-out') return notesOf(report, text);
    const start = report.loc.start.offset;
    const describe = (): Node[] => [
      h('p', {}, `${report.name} is opted out by a directive, so nothing in it is cached.`),
    ];
    return [{ start, end: start, kind: 'finding', tone: 'opted-out', brief: 'opted out', describe }];
  });
}

function noteOf({ offset, message }: Problem, length: number): Note {
  const start = Math.max(0, Math.min(offset, length - 1));
  const end = Math.min(start + 1, length);
  const describe = (): Node[] => [h('strong', { class: 'skipped' }, message)];
  return { start, end, kind: 'finding', tone: 'skipped', brief: message, describe };
}

/** Holds the files, each with its own cursor, history and notes, and shows one of them. */
export class Editor {
  readonly element = h('div', { class: 'code' });
  /** Describes the value at the cursor, for those who cannot hover. */
  readonly inspector = h('div', { class: 'inspector', role: 'note', 'aria-label': 'At the cursor' });
  private readonly view = new EditorView({ parent: this.element });
  private documents: { name: string; state: EditorState }[] = [];
  private shown = 0;

  constructor(private readonly listener: { onEdit(): void; onShow(): void }) {}

  get files(): SourceFile[] {
    return this.documents.map(({ name, state }) => ({ name, text: state.doc.toString() }));
  }

  get names(): string[] {
    return this.documents.map(({ name }) => name);
  }

  get current(): string {
    return this.documents[this.shown].name;
  }

  load(files: SourceFile[]): void {
    this.documents = files.map((file) => this.documentOf(file));
    this.show(files[0].name);
  }

  show(name: string): void {
    this.shown = this.names.indexOf(name);
    this.view.setState(this.documents[this.shown].state);
    this.inspect();
    this.listener.onShow();
  }

  goTo(name: string, offset: number): void {
    if (!this.names.includes(name)) return;
    this.show(name);
    this.view.dispatch({ selection: { anchor: Math.min(offset, this.view.state.doc.length) }, scrollIntoView: true });
    this.view.focus();
  }

  add(name: string): void {
    this.documents.push(this.documentOf({ name, text: '' }));
    this.goTo(name, 0);
    this.listener.onEdit();
  }

  rename(name: string): void {
    this.documents[this.shown] = this.documentOf({ name, text: this.view.state.doc.toString() });
    this.show(name);
    this.listener.onEdit();
  }

  remove(): void {
    this.documents.splice(this.shown, 1);
    this.goTo(this.names[0], 0);
    this.listener.onEdit();
  }

  /** `files` were compiled from the text that the editor holds now. */
  annotate(files: CompiledFile[]): void {
    for (const [index, file] of files.entries()) this.apply(index, [setNotes.of(notesIn(file)), setErrors.of([])]);
  }

  markProblem(problem: Problem): void {
    for (const [index, { name, state }] of this.documents.entries())
      this.apply(index, [setErrors.of(name === problem.file ? [noteOf(problem, state.doc.length)] : [])]);
  }

  private apply(index: number, effects: StateEffect<Note[]>[]): void {
    const document = this.documents[index];
    if (index === this.shown) this.view.dispatch({ effects });
    else document.state = document.state.update({ effects }).state;
  }

  private inspect(): void {
    const { state } = this.view;
    this.inspector.replaceChildren(...(noteAt(state, state.selection.main.head)?.describe() ?? legend()));
  }

  private onUpdate({ state, docChanged, transactions }: ViewUpdate): void {
    if (transactions.length === 0) return;
    this.documents[this.shown].state = state;
    this.inspect();
    if (docChanged) this.listener.onEdit();
  }

  private documentOf({ name, text }: SourceFile): { name: string; state: EditorState } {
    const extensions = [
      codeView('Source'),
      languageOf(name),
      annotations,
      lineNumbers(),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      // Tab is left to the browser, so that the keyboard can leave the editor.
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap]),
      EditorView.updateListener.of((update) => this.onUpdate(update)),
    ];
    return { name, state: EditorState.create({ doc: text, extensions }) };
  }
}
