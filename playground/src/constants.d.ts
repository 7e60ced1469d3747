// build.js puts these into the page's script.
declare const EXAMPLES: import('./files.ts').Example[];
declare const WORKER_SCRIPT: string;
declare const FRAME_DOCUMENT: string;
