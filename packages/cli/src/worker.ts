import { parentPort, workerData } from 'node:worker_threads';
import { analyse } from './analyse.ts';
import type { Job } from './run.ts';

const { files, settings, wanted, next }: Job = workerData;

for (let index; (index = Atomics.add(next, 0, 1)) < files.length;) {
  parentPort?.postMessage([index, analyse(files[index], settings, wanted)]);
}
