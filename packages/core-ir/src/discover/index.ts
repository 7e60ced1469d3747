// Phase 1: which functions of a file are components or hooks, and may they be compiled?
import { isPair, type Node, type Program } from '../ast.ts';
import type { Settings } from '../options.ts';
import { type Candidate, candidateOf, isWanted, type Sighting } from './candidate.ts';
import { hasForeignDirective, isOptedIn, isOptedOut } from './directives.ts';
import { findHookCallers, usesOf } from './handling.ts';
import { identify } from './identity.ts';
import { Members } from './members.ts';
import { scan } from './scan/index.ts';
import type { FileScopes, FunctionInfo } from './scopes.ts';

export interface Discovery {
  file: FileScopes;
  members: Members;
  candidates: Map<Node, Candidate>;
}

export function discover(program: Program, { compilationMode }: Settings, leavesOut?: LeavesOut): Discovery {
  const file = scan(program);
  const hookCallers = findHookCallers(file);
  const uses = usesOf(file);

  const candidates = new Map<Node, Candidate>();

  for (const info of file.functions.values()) {
    const { body } = info.node;
    if (!body || !standsAlone(info, candidates) || hasForeignDirective(body)) continue;
    const identity = identify(info);
    const sighting: Sighting = {
      info,
      identity,
      use: identity.binding && uses.get(identity.binding),
      callsHooks: hookCallers.has(info),
      optedIn: isOptedIn(body),
      optedOut: isOptedOut(body),
    };
    if (isWanted(sighting, compilationMode)) candidates.set(info.node, candidateOf(sighting));
  }
  if (isOptedOut(program)) for (const candidate of candidates.values()) candidate.optedOut = true;
  if (leavesOut) leaveOut(candidates.values(), leavesOut);
  return { file, members: new Members(program), candidates };
}

function leaveOut(candidates: Iterable<Candidate>, leavesOut: LeavesOut): void {
  const counts = new Map<string, number>();
  for (const candidate of candidates) {
    const nth = counts.get(candidate.name) ?? 0;
    counts.set(candidate.name, nth + 1);
    candidate.optedOut ||= leavesOut(candidate.name, nth);
  }
}

function standsAlone(info: FunctionInfo, candidates: ReadonlyMap<Node, Candidate>): boolean {
  for (let { parent } = info; parent; parent = parent.parent) if (candidates.has(parent.node)) return false;
  return !isClassMember(info);
}

const isClassMember = ({ context }: FunctionInfo): boolean =>
  !!context && 'key' in context.node && !isPair(context.node) && context.node.type !== 'ObjectMethod';

/** Whether a function counts as opted out. `nth` is how many of the same name precede it. */
export type LeavesOut = (name: string, nth: number) => boolean;
