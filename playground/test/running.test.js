import { expect, onTestFinished, test } from 'vitest';
import { linkTo, listen, open, pack, run } from './page.js';

test('without the mirror, each app counts its own clicks, and only what renders flashes', async () => {
  const { page, plain, compiled } = await open();
  await plain.app.getByRole('heading').waitFor();
  await page.getByLabel('Mirror').uncheck();
  for (const [pane, flashes] of [
    [plain, 7],
    [compiled, 3],
  ]) {
    await pane.app.getByRole('heading').evaluate(() => {
      const { animate } = Element.prototype;
      window.flashes = 0;
      Element.prototype.animate = function (...values) {
        window.flashes++;
        return animate.apply(this, values);
      };
    });
    expect(await pane.total()).toBe(0);
    await pane.app.getByRole('button', { name: 'Mars' }).click();
    await expect.poll(() => pane.app.locator('html').evaluate(() => window.flashes)).toBe(flashes);
  }
  await expect.poll(() => Promise.all([plain.total(), compiled.total()])).toEqual([7, 3]);
  expect(await page.getByText('% fewer').filter({ visible: true }).count()).toBe(0);
});

test('the mirror repeats labels, lists and forms once, and the counters follow every kind of component', async () => {
  const { page, plain, compiled } = await run(`import { Component, forwardRef, memo, useState } from 'react';
const Memo = memo(function Memo() { return <i>.</i>; });
const Ref = forwardRef(function Ref(props, ref) { return <i ref={ref}>.</i>; });
class Old extends Component { render() { return <i>.</i>; } }
export default function App() {
  const [log, setLog] = useState('');
  const add = (word) => setLog((log) => log + word + ';');
  return <form onSubmit={() => add('sent')}>
    <label><input type="checkbox" onChange={(event) => add(event.target.checked)} /><b>Tick</b></label>
    <select onChange={(event) => add(event.target.value)}><option>a</option><option>b</option></select>
    <input type="text" /><output>{log}</output><Memo /><Ref /><Old />
  </form>;
}`);
  await compiled.app.getByText('Tick').waitFor();
  await plain.app.getByText('Tick').click();
  await plain.app.getByRole('combobox').press('ArrowDown');
  await plain.app.getByRole('textbox').press('Enter');
  for (const { app } of [plain, compiled])
    await expect.poll(() => app.locator('output').textContent()).toBe('true;b;sent;');
  await expect.poll(plain.counters).toBe('App 3, Memo 0, Ref 3, Old 3');
  await expect.poll(compiled.counters).toBe('App 3, Memo 0, Ref 0, Old 0');
  await page.getByText('66% fewer').waitFor();
});

test('a throw shows in its pane, and an endless loop is stopped', async () => {
  const { page, write, plain, compiled } = await open();
  await page.getByLabel('Mirror').uncheck();
  await write(`export default () => <button onClick={() => { throw new Error('in a handler'); }}>Go</button>;`);
  await compiled.app.getByRole('button', { name: 'Go' }).click();
  expect(await compiled.error.textContent()).toBe('Error: in a handler');
  expect(await plain.error.count()).toBe(0);
  for (const [text, message] of [
    [`export default function App() { throw new Error('in render'); }`, 'Error: in render'],
    [`export default function App() { for (;;) while (true); }`, 'A loop ran for more than'],
    [`export const a = 1;`, 'There is nothing to run'],
  ]) {
    await write(text);
    for (const { error } of [plain, compiled]) await expect.poll(() => error.textContent()).toContain(message);
  }
});

test("a link's code runs only after a click, also when the link is opened over a running app", async () => {
  const { page, button, write, output, compiled } = await open();
  await expect.poll(compiled.text).toContain('Planets');
  await page.goto(page.url() + linkTo({ 'App.jsx': 'export default () => <b>one</b>;' }));
  await expect.poll(output).toContain('one');
  await write('export default () => <b>two</b>;');
  await expect.poll(output).toContain('two');
  expect(await page.locator('iframe').count()).toBe(0);
  await button('Run the app').click();
  await expect.poll(compiled.text).toBe('two');
});

test('a damaged link gives a message', async () => {
  const good = linkTo({ 'App.jsx': 'export default () => <b>fine</b>;' });
  const { page, button } = await open(good);
  const file = { name: 'a.js', text: '' };
  const damaged = [
    good.slice(0, -5),
    '#code=%%%',
    '#nothing',
    pack('{'),
    pack('[]'),
    pack(JSON.stringify([file, file])),
    linkTo({ '<img>.js': '' }),
    linkTo({ 'a.js': ' '.repeat(2_000_000) }),
  ];
  for (const fragment of damaged) {
    await button('Run the app').waitFor();
    await page.goto(new URL(fragment, page.url()).href);
    expect(await page.getByRole('alert').textContent()).toContain('This link is damaged');
    await page.goBack();
  }
});

test('the app reaches neither the page nor a server', async () => {
  const requests = [];
  const { server, origin } = await listen(({ url }, response) => {
    requests.push(url);
    response.setHeader('access-control-allow-origin', '*').end();
  });
  onTestFinished(() => server.close().closeAllConnections());
  const { page, compiled } = await run(`
const load = (tag, properties) => new Promise((onload, onerror) =>
  document.head.append(Object.assign(document.createElement(tag), properties, { onload, onerror })));
const attempts = {
  nothing: () => {},
  page: () => parent.document.title,
  storage: () => localStorage.length,
  top: () => { top.location = '${origin}/top'; },
  popup: () => open('${origin}/popup').closed,
  fetch: () => fetch('${origin}/fetch'),
  image: () => load('img', { src: '${origin}/image' }),
  script: () => load('script', { src: '${origin}/script' }),
  style: () => load('link', { rel: 'stylesheet', href: '${origin}/style' }),
  socket: () => new Promise((onopen, onerror) => Object.assign(new WebSocket('${origin.replace('http', 'ws')}/socket'), { onopen, onerror })),
  peer: () => new RTCPeerConnection(),
};
const results = Promise.all(Object.entries(attempts).map(([name, attempt]) => Promise.resolve().then(attempt).then(() => name, () => '')));
import { use } from 'react';
export default () => <p>{use(results).join('')} <a href="${origin}/link">worked</a></p>;`);
  await expect.poll(compiled.text).toBe('nothing worked');
  await compiled.app.getByRole('link').click();
  expect(await compiled.error.textContent()).toContain('tried to open another page');
  expect(page.url()).toContain('#code=');
  expect(requests).toEqual([]);
});
