// Puts the decisions into words.
import type { Node } from '../ast.ts';
import type { Candidate } from '../discover/index.ts';
import type { ModuleFacts } from '../infer/module.ts';
import type { Settings } from '../options.ts';
import type { Edit } from '../plan/edits.ts';
import { abridge } from '../plan/print.ts';
import type { Regions } from '../regions/types.ts';
import { DIAGNOSTICS, type Finding } from './diagnostics.ts';
import { Obstacles } from './obstacles.ts';
import { redundantHooks, type Rework } from './redundant.ts';
import type { Diagnostic, FunctionReport, Host } from './types.ts';
import { reportValues } from './values.ts';

/** What became of one function. */
export interface Outcome {
  candidate: Candidate;
  skipped?: Finding | undefined;
  regions?: Regions;
  rework?: Rework;
  advice?: () => Finding[];
  edits: Edit[];
}

function diagnosticOf(
  { code, node, subject, fix = DIAGNOSTICS[code].fix }: Finding,
  { name }: Candidate,
  host: Host,
): Diagnostic {
  const { severity, message } = DIAGNOSTICS[code];
  const text = typeof subject === 'string' ? subject : abridge(host.text(subject satisfies Node), 60);
  return { code, severity, function: name, loc: host.locate(node), message: message.replace('{}', () => text), fix };
}

export function diagnosticsOf({ candidate, skipped, advice }: Outcome, host: Host): Diagnostic[] {
  const findings = (advice?.() ?? []).filter(({ node }) => node !== skipped?.node);
  return [...(skipped ? [skipped] : []), ...findings].map((finding) => diagnosticOf(finding, candidate, host));
}

export function reportOf(
  { candidate, skipped, regions, rework }: Outcome,
  module: ModuleFacts,
  host: Host,
): FunctionReport {
  const { name, kind, info, optedOut, tracked } = candidate;
  const hooks = regions && rework ? redundantHooks(candidate, module.file, regions, rework) : [];
  return {
    name,
    kind,
    loc: host.locate(info.node),
    status: optedOut ? 'opted-out' : skipped ? 'skipped' : 'compiled',
    ...(skipped && { reason: skipped.code }),
    ...(regions ? reportValues(regions, new Obstacles(module, host, tracked), host) : { cached: [], uncached: [] }),
    redundant: hooks.map((call) => ({
      hook: regions!.inference.reactHooks.get(call)!.name,
      loc: host.locate(call.node),
    })),
  };
}

/** Serves the `logger` and `panicThreshold` options. */
export function announce(outcomes: readonly Outcome[], { logger, panicThreshold }: Settings, host: Host): void {
  if (!logger && panicThreshold === 'none') return;
  for (const { candidate, skipped, regions } of outcomes) {
    const fnLoc = host.locate(candidate.info.node);
    if (regions) {
      const own = regions.regions.filter(({ sharedWith }) => !sharedWith);
      logger?.logEvent(host.filename, {
        kind: 'CompileSuccess',
        fnLoc,
        fnName: candidate.name,
        memoSlots: own.length,
        memoBlocks: own.length,
      });
    } else if (!skipped) {
      logger?.logEvent(host.filename, { kind: 'CompileSkip', fnLoc, reason: 'Skipped by a directive.', loc: fnLoc });
    } else {
      const { code, message, fix, loc } = diagnosticOf(skipped, candidate, host);
      logger?.logEvent(host.filename, {
        kind: 'CompileError',
        fnLoc,
        detail: { reason: message, description: fix, loc },
      });
      if (panicThreshold === 'all_errors' || (panicThreshold === 'critical_errors' && code === 'internal-error')) {
        throw new Error(`${host.filename}:${loc.start.line}:${loc.start.column + 1}: ${message} (${code})`);
      }
    }
  }
}
