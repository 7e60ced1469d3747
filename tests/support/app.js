// Mounts an app that is given as source text, and drives it with real events.
import { entryOf, withFiles } from './files.js';
import { createLoader, requirePackage } from './modules.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

/**
 * The file 'app' exports `App`. Files named like './app.jsx' are compiled on disk, where imports are followed.
 * Any file can import `count` from 'probe', to count under a name.
 */
export async function mount(files, compile, require = requirePackage) {
  let counts = {};
  // The compiler may skip a call that it cannot see into, but never a hook.
  const count = (name) => void (counts[name] = (counts[name] ?? 0) + 1);
  const { load, exports } = withFiles({ ...files, probe: { count, useCount: count } }, (modules) => {
    const load = createLoader(modules, compile, require);
    return { load, exports: load(entryOf(modules)) };
  });
  const React = load('react');
  const act = React.act ?? load('react-dom/test-utils').act;
  const container = document.body.appendChild(document.createElement('div'));
  const root = React.version.startsWith('17')
    ? legacyRoot(load('react-dom'), container)
    : load('react-dom/client').createRoot(container);

  /** Gives what was counted while React dealt with the action. */
  async function step(action) {
    counts = {};
    await act(async () => void (await action()));
    return counts;
  }
  const find = (selector) => container.querySelector(selector) ?? fail(`nothing matches ${selector}`);
  const render = (props) => step(() => root.render(React.createElement(exports.App, props)));
  const mounted = await render({});
  return {
    exports,
    container,
    mounted,
    step,
    render,
    find,
    load,
    html: () => container.innerHTML,
    click: (selector) => step(() => find(selector).click()),
    type: (selector, text) =>
      step(() => {
        // React ignores an input event if the value went through its own setter.
        Object.getOwnPropertyDescriptor(window.HTMLInputElement.prototype, 'value').set.call(find(selector), text);
        find(selector).dispatchEvent(new window.Event('input', { bubbles: true }));
      }),
    unmount: () => step(() => root.unmount()).then(() => container.remove()),
  };
}

function fail(message) {
  throw new Error(message);
}

const legacyRoot = (ReactDOM, container) => ({
  render: (element) => ReactDOM.render(element, container),
  unmount: () => ReactDOM.unmountComponentAtNode(container),
});

/** The HTML after the mount and after each step, and what each step counted. */
export async function drive(files, steps, compile, require) {
  const app = await mount(files, compile, require);
  // React numbers the ids of all roots in turn.
  const shown = () => app.html().replaceAll(/_r_\w+_/g, 'id');
  const html = [shown()];
  const counts = [];
  for (const step of steps) {
    counts.push(await step(app));
    html.push(shown());
  }
  await app.unmount();
  return { html, counts };
}
