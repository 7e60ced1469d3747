import { wrap } from 'comlink';
import type { Compiler } from '../compiler/worker.ts';

// A worker from a blob also starts where the page was opened as a file.
const address = URL.createObjectURL(new Blob([WORKER_SCRIPT], { type: 'text/javascript' }));

export const compiler = wrap<Compiler>(new Worker(address));
