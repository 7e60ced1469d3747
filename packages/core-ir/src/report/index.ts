// Puts the decisions into words.
import type { Node } from '../ast.ts';
import type { Finding } from '../codes.ts';
import type { Candidate } from '../discover/candidate.ts';
import type { Inference } from '../infer/facts.ts';
import type { ModuleFacts } from '../infer/module/index.ts';
import type { Host } from '../link/host.ts';
import type { Edit } from '../plan/edits.ts';
import type { Regions } from '../regions/types.ts';
import { abridge } from '../text.ts';
import { adviceFor } from './advice.ts';
import { DIAGNOSTICS } from './diagnostics.ts';
import { Obstacles } from './obstacles.ts';
import { redundantHooks, type Rework } from './redundant.ts';
import type { Diagnostic, FunctionReport } from './types.ts';
import { reportValues } from './values.ts';

/** What became of one function. */
export interface Outcome {
  candidate: Candidate;
  skipped?: Finding | undefined;
  regions?: Regions;
  rework?: Rework;
  inference?: Inference;
  edits: Edit[];
}

export function diagnosticOf(
  { code, node, subject, fix = DIAGNOSTICS[code].fix }: Finding,
  { name }: Candidate,
  host: Host,
): Diagnostic {
  const { severity, message } = DIAGNOSTICS[code];
  const text = typeof subject === 'string' ? subject : abridge(host.text(subject satisfies Node), 60);
  return { code, severity, function: name, loc: host.locate(node), message: message.replace('{}', () => text), fix };
}

export function diagnosticsOf({ candidate, skipped, inference }: Outcome, host: Host): Diagnostic[] {
  const findings = (inference ? adviceFor(inference) : []).filter(({ node }) => node !== skipped?.node);
  return [...(skipped ? [skipped] : []), ...findings].map((finding) => diagnosticOf(finding, candidate, host));
}

export function reportOf(
  { candidate, skipped, regions, rework }: Outcome,
  module: ModuleFacts,
  host: Host,
): FunctionReport {
  const { name, kind, info, optedOut, tracked } = candidate;
  const hooks = regions && rework ? redundantHooks(candidate, module, regions, rework) : [];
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
