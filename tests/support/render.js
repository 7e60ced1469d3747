// Renders a function through a series of props with the real React, and records what could be observed.
import { requirePackage } from './modules.js';

const { createElement, isValidElement } = requirePackage('react');
const { flushSync } = requirePackage('react-dom');
const { createRoot } = requirePackage('react-dom/client');

const isReference = (value) => Object(value) === value;

function partsOf(value) {
  if (typeof value === 'function' || value instanceof Node) return [];
  if (isValidElement(value))
    return [
      ['<', typeof value.type === 'string' ? value.type : 'component'],
      ['key', value.key],
      ...Object.entries(value.props),
    ];
  return value instanceof Map || value instanceof Set ? [...[...value].flat().entries()] : Object.entries(value);
}

export function contentOf(value, above = []) {
  if (!isReference(value))
    return Object.is(value, -0) ? '-0' : typeof value === 'string' ? JSON.stringify(value) : String(value);
  if (above.includes(value)) return 'cycle';
  return typeof value === 'function'
    ? 'function'
    : `{${partsOf(value).map(([name, part]) => `${name}:${contentOf(part, [...above, value])}`)}}`;
}

/** One for each place, since compiled code may use one function for several that are alike. */
function callbacksIn(value, above = []) {
  if (!isReference(value) || above.includes(value)) return [];
  return typeof value === 'function'
    ? [value]
    : partsOf(value).flatMap(([, part]) => callbacksIn(part, [...above, value]));
}

/** `seen` has the HTML and the result of each render, and at the end what the last one's callbacks return. */
export function renderSeries(component, series, beforeRender, afterRender = () => '') {
  const container = document.createElement('div');
  let result;
  let error;
  const root = createRoot(container, { onUncaughtError: (thrown) => (error = thrown), onRecoverableError() {} });
  function Host({ props }) {
    result = component(props);
    return isValidElement(result) ? result : null;
  }
  const seen = [];
  const results = [];
  for (const props of series) {
    result = error = undefined;
    flushSync(() => {
      beforeRender?.(props);
      root.render(createElement(Host, { props }));
    });
    seen.push(error ? 'throws' : `${container.innerHTML} ${contentOf(result)} ${afterRender(container)}`);
    results.push(result);
  }
  for (const callback of callbacksIn(result)) {
    try {
      flushSync(() => seen.push(`callback ${contentOf(callback())}`));
    } catch {
      seen.push('callback throws');
    }
  }
  seen.push(container.innerHTML);
  root.unmount();
  return { seen, results };
}

/**
 * Mounts a component and takes it through steps, each a function of `{ render, has, click }`. `seen` has the HTML, and
 * `results` what the component last returned, after the mount and after each step.
 */
export function renderSteps(component, props, steps) {
  const container = document.createElement('div');
  let result;
  let error;
  const root = createRoot(container, { onUncaughtError: (thrown) => (error = thrown) });
  const Host = ({ props }) => (result = component(props));
  const app = {
    render: (next) => root.render(createElement(Host, { props: next })),
    has: (selector) => container.querySelector(selector) !== null,
    click: (selector) => container.querySelector(selector).click(),
  };
  const seen = [];
  const results = [];
  for (const step of [() => app.render(props), ...steps]) {
    flushSync(() => step(app));
    if (error) throw error;
    seen.push(container.innerHTML);
    results.push(result);
  }
  root.unmount();
  return { seen, results };
}
