import { h } from '../../../packages/cli/src/page/dom.ts';
import { themeButton } from '../../../packages/cli/src/page/theme.ts';
import type { CompiledFile, Problem } from '../compiler/project.ts';
import { compiler } from './compiler.ts';
import { button, copyButton } from './controls.ts';
import { Editor } from './editor.ts';
import { createFileBar } from './file-bar.ts';
import { fragmentOf, readLink } from './link.ts';
import { createOutput } from './output.ts';
import { createStage } from './stage.ts';

const PAUSE_MS = 200;
const OWN_POINT = 'Use either app. A component flashes when it renders.';
const DAMAGED = 'This link is damaged, perhaps cut short, and its code cannot be read. Here is an example instead.';
const TOO_LARGE = 'These files are too large for a link, so the address no longer follows them.';

const editor = new Editor({ onEdit, onShow });
const fileBar = createFileBar(editor);
const output = createOutput();
const stage = createStage();
const notice = h('p', { class: 'notice callout skipped', role: 'alert', hidden: '' });
const problemBar = h('div', { class: 'problem callout skipped', role: 'alert', hidden: '' });
const exampleLinks = EXAMPLES.map(({ id, title }) => h('a', { class: 'chip', href: `#${id}` }, title));

let lastGood: CompiledFile[] = [];
/** Goes up with each edit and each link. An answer that was asked for before that is dropped. */
let version = 0;
let timer: ReturnType<typeof setTimeout> | undefined;
let isExample = true;

function notify(message: string | false): void {
  notice.hidden = !message;
  notice.textContent = message || '';
}

function showProblem(problem: Problem): void {
  const { file, line, offset, message } = problem;
  editor.markProblem(problem);
  problemBar.replaceChildren(
    h(
      'p',
      {},
      button(`${file}:${line}`, {}, () => editor.goTo(file, offset)),
      ` ${message}`,
    ),
    h(
      'p',
      { class: 'quiet' },
      lastGood.length > 0 ? 'The app and the output are the last ones that compiled.' : 'Nothing has compiled yet.',
    ),
  );
}

async function compile(): Promise<void> {
  const own = version;
  const result = await compiler.compileProject(editor.files);
  if (own !== version) return;
  problemBar.hidden = 'files' in result;
  if ('problem' in result) return showProblem(result.problem);
  lastGood = result.files;
  editor.annotate(lastGood);
  output.show(lastGood, editor.current);
  stage.show(lastGood);
}

function markExample(id: string | undefined): void {
  isExample = id !== undefined;
  for (const link of exampleLinks) link.ariaCurrent = link.hash === `#${id}` ? 'page' : null;
}

/** Puts the files into the address, and gives that. */
async function save(): Promise<string | undefined> {
  if (isExample) return location.href;
  const own = version;
  const fragment = await fragmentOf(editor.files);
  if (own === version) {
    notify(!fragment && TOO_LARGE);
    if (fragment) history.replaceState(null, '', fragment);
  }
  return fragment && new URL(fragment, location.href).href;
}

function onEdit(): void {
  version++;
  markExample(undefined);
  clearTimeout(timer);
  timer = setTimeout(() => Promise.all([compile(), save()]), PAUSE_MS);
}

function onShow(): void {
  fileBar.update();
  output.show(lastGood, editor.current);
}

async function openLink(): Promise<void> {
  const own = ++version;
  clearTimeout(timer);
  const link = await readLink(location.hash);
  if (own !== version) return;
  const example = link.kind === 'example' ? link.example : EXAMPLES[0];
  const isShared = link.kind === 'code';
  lastGood = [];
  notify(link.kind === 'damaged' && DAMAGED);
  markExample(isShared ? undefined : example.id);
  stage.open(isShared ? OWN_POINT : example.point, !isShared);
  editor.load(isShared ? link.files : example.files);
  await compile();
}

document.body.append(
  h(
    'header',
    { class: 'top' },
    h('h1', {}, h('span', { class: 'brand' }, 'automemo'), ' playground'),
    h('nav', { 'aria-label': 'Examples' }, exampleLinks),
    copyButton('Copy link', 'chip share', save),
    themeButton(),
  ),
  notice,
  h(
    'main',
    {},
    h(
      'section',
      { class: 'card source', 'aria-label': 'Editor' },
      fileBar.element,
      editor.element,
      problemBar,
      editor.inspector,
    ),
    stage.element,
    output.element,
  ),
);
addEventListener('hashchange', openLink);
void openLink();
