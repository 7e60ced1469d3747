import { expose } from 'comlink';
import { compileProject, explainPhase } from './project.ts';

const compiler = { compileProject, explainPhase };
export type Compiler = typeof compiler;

expose(compiler);
