const VIRTUAL_OPTIONS = `{
  count: 1000, estimateSize: () => 20, getScrollElement: () => document.body, scrollToFn() {},
  observeElementRect: (_, report) => report({ width: 100, height: 60 }),
  observeElementOffset: (_, report) => void (globalThis.reportOffset = report),
}`;
const VIRTUAL_BODY = `<div style={{ height: list.getTotalSize() }}>{list.getVirtualItems().map((item) => <p key={item.key}>{item.index}</p>)}<Neighbour /></div>`;
const VIRTUAL_STEPS = [200, 900].map((offset) => (app) => app.step(() => globalThis.reportOffset(offset, false)));

export default {
  ...Object.fromEntries(
    ['useVirtualizer', 'useWindowVirtualizer'].map((hook) => [
      `TanStack Virtual, ${hook}`,
      {
        files: {
          app: `import { ${hook} } from '@tanstack/react-virtual'; export function App() { const list = ${hook}(${VIRTUAL_OPTIONS}); return ${VIRTUAL_BODY}; }`,
        },
        steps: VIRTUAL_STEPS,
      },
    ]),
  ),
  'TanStack Virtual, from a hook in another file': {
    files: {
      list: `import { useVirtualizer } from '@tanstack/react-virtual'; export const useList = () => useVirtualizer(${VIRTUAL_OPTIONS});`,
      app: `import { useList } from 'list'; export function App() { const list = useList(); return ${VIRTUAL_BODY}; }`,
    },
    steps: VIRTUAL_STEPS,
  },
};
