// Puts the decisions into words.
import type { Node } from '../ast.ts';
import type { Candidate } from '../discover/index.ts';
import type { Settings } from '../options.ts';
import type { Edit } from '../plan/edits.ts';
import { abridge } from '../plan/print.ts';
import type { Regions } from '../regions/types.ts';
import { DIAGNOSTICS, type Finding } from './diagnostics.ts';
import type { Diagnostic, FunctionReport, Host } from './types.ts';
import { redundantHooks, reportValues } from './values.ts';

/** What became of one function. */
export interface Outcome {
  candidate: Candidate;
  skipped?: Finding | undefined;
  regions?: Regions;
  advice?: () => Finding[];
  edits: Edit[];
}

function diagnosticOf({ code, node, subject }: Finding, { name }: Candidate, host: Host): Diagnostic {
  const { severity, message, fix } = DIAGNOSTICS[code];
  const text = typeof subject === 'string' ? subject : abridge(host.text(subject satisfies Node), 60);
  return { code, severity, function: name, loc: host.locate(node), message: message.replace('{}', () => text), fix };
}

export function diagnosticsOf({ candidate, skipped, advice }: Outcome, host: Host): Diagnostic[] {
  const findings = (advice?.() ?? []).filter(({ node }) => node !== skipped?.node);
  return [...(skipped ? [skipped] : []), ...findings].map((finding) => diagnosticOf(finding, candidate, host));
}

export function reportOf({ candidate, skipped, regions }: Outcome, host: Host): FunctionReport {
  const { name, kind, info, optedOut } = candidate;
  return {
    name,
    kind,
    loc: host.locate(info.node),
    status: optedOut ? 'opted-out' : skipped ? 'skipped' : 'compiled',
    ...(skipped && { reason: skipped.code }),
    ...(regions ? reportValues(regions, host) : { cached: [], uncached: [] }),
    redundant: regions ? redundantHooks(regions, host) : [],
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
