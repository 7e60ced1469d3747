// What an author has silenced for eslint-plugin-react-hooks is a decision, and is not reported a second time.
import type { DiagnosticCode } from '@automemo/core-ir';

export interface Comment {
  value: string;
  loc: Record<'start' | 'end', { line: number }>;
}

/** The rules that report the same place. An error is not among them, since it also says that a function is skipped. */
const TWINS: Partial<Record<DiagnosticCode, string>> = {
  'missing-dependency': 'react-hooks/exhaustive-deps',
  'state-mutated': 'react-hooks/immutability',
  'set-state-in-render': 'react-hooks/set-state-in-render',
  'random-key': 'react-hooks/purity',
};

const DIRECTIVE = /^\s*eslint(?:-(disable-next-line|disable-line|disable|enable))?(?:\s+([^]*))?$/;

export function isSuppressed(code: DiagnosticCode, line: number, comments: readonly Comment[]): boolean {
  const twin = TWINS[code];
  if (!twin) return false;
  const turnsOff = new RegExp(`${twin}["']?\\s*:\\s*\\[?\\s*["']?(off|0)\\b`);
  let isDisabled = false;
  for (const { value, loc } of comments) {
    const [directive, kind, list = ''] = DIRECTIVE.exec(value.split(/\s-{2,}\s/)[0]) ?? [];
    if (!directive) continue;
    if (!kind && turnsOff.test(list)) return true;
    const isNamed = list.split(/[\s,"']+/).includes(twin);
    if (isNamed && kind === 'disable-line' && loc.start.line === line) return true;
    if (isNamed && kind === 'disable-next-line' && loc.end.line + 1 === line) return true;
    if (loc.start.line > line) continue;
    if (isNamed && kind === 'disable') isDisabled = true;
    if (kind === 'enable' && (isNamed || list.trim() === '')) isDisabled = false;
  }
  return isDisabled;
}
