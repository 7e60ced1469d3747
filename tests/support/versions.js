import { createRequire } from 'node:module';
import { requirePackage } from './modules.js';

const from = (folder) => createRequire(new URL(`../${folder}/package.json`, import.meta.url));

/** Each version of React in which the runtime works in another way, with the `require` that gives it. */
export const VERSIONS = [
  ['17', from('react-17')],
  ['18', from('react-18')],
  ['19.0', from('react-19-0')],
  ['19', requirePackage],
];
