// Gives React a document. Import this before anything that loads react-dom.
import { JSDOM } from 'jsdom';

const { window } = new JSDOM('', { url: 'http://localhost', pretendToBeVisual: true });
for (const name of Object.getOwnPropertyNames(window)) if (!(name in globalThis)) globalThis[name] = window[name];
