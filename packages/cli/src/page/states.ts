import type { Diagnostic, FunctionReport } from '@automemo/core-ir';

export interface DiagnosedFunction extends FunctionReport {
  diagnostics: Diagnostic[];
}

/** The worst first, which is the order of the list. */
export const STATES = {
  skipped: 'Skipped',
  warning: 'Breaks a rule',
  partial: 'Partly cached',
  cached: 'Fully cached',
  'opted-out': 'Opted out',
};
export type State = keyof typeof STATES;

export function stateOf({ status, diagnostics, uncached }: DiagnosedFunction): State {
  if (status !== 'compiled') return status;
  if (diagnostics.some(({ severity }) => severity === 'warning')) return 'warning';
  return uncached.length > 0 ? 'partial' : 'cached';
}
