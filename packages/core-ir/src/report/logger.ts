import type { Host } from '../link/host.ts';
import type { Settings } from '../options.ts';
import { diagnosticOf, type Outcome } from './index.ts';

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
