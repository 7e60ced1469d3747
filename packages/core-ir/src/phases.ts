// For `automemo explain --phase`.
import type { Program } from './ast.ts';
import { compileFunction, contextOfFile } from './compile.ts';
import { type Candidate, printCandidate } from './discover/candidate.ts';
import { printInference } from './infer/print.ts';
import type { Host } from './link/host.ts';
import { printUnit } from './lower/print.ts';
import type { Settings } from './options.ts';
import { printEdits } from './plan/print.ts';
import { printRegions } from './regions/print.ts';

export const PHASES = ['discover', 'lower', 'infer', 'regions', 'plan'] as const;

export type Phase = (typeof PHASES)[number];

/** What a phase makes of each function of a file, or of the one with this name. */
export function printPhase(program: Program, settings: Settings, host: Host, phase: Phase, name?: string): string {
  const context = contextOfFile(program, settings, host);
  const print = (candidate: Candidate): string => {
    const { regions, edits, skipped } = compileFunction(candidate, context);
    const title = printCandidate({ ...candidate, skipped });
    if (phase === 'discover' || !regions) return title;
    const printers = {
      lower: () => printUnit(regions.inference.unit),
      infer: () => printInference(regions.inference),
      regions: () => printRegions(regions, host),
      plan: () => printEdits(edits, host),
    };
    return `${title}\n${printers[phase]().replaceAll(/^/gm, '  ')}`;
  };
  return [...context.discovery.candidates.values()]
    .filter((candidate) => name === undefined || candidate.name === name)
    .map(print)
    .join('\n');
}
