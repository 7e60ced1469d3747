// What is known of a component or hook before its body is analysed.
import { calleeName, type Node, runsToEnd } from '../ast.ts';
import type { Finding } from '../codes.ts';
import { isComponentName, isHookName } from '../guesses/names.ts';
import type { Settings } from '../options.ts';
import type { Handling } from './handling.ts';
import { type Identity, isComponent } from './identity.ts';
import type { Binding, FunctionInfo } from './scopes.ts';
import { isObjectAssign, isPlain, isReactWrapper, isTracking, wrapperName } from './wrappers.ts';

export interface Candidate {
  info: FunctionInfo;
  name: string;
  kind: 'component' | 'hook';
  /** React calls it, so its first parameter is a props object. */
  takesProps: boolean;
  /** The variable that holds the function itself, not a wrapper of it. */
  binding: Binding | undefined;
  callsHooks: boolean;
  /** It is written in `memo` or `forwardRef`, whose result nothing can call. */
  isOnlyRendered: boolean;
  /** Its variable is given to `forwardRef`. */
  isForwarded: boolean;
  /** Its wrapper may watch what it reads, as MobX's `observer` does, so no read may be skipped. */
  tracked: boolean;
  optedOut: boolean;
  skipped: Finding | undefined;
}

export function printCandidate({ name, kind, optedOut, skipped, tracked }: Candidate): string {
  const notes = [optedOut && 'opted out', skipped && `skipped: ${skipped.code}`, tracked && 'its reads are tracked'];
  return [`${kind} ${name}`, ...notes.filter(Boolean)].join(', ');
}

/** A function, with what the file shows of it. */
export interface Sighting {
  info: FunctionInfo;
  identity: Identity;
  use: Handling | undefined;
  callsHooks: boolean;
  optedIn: boolean;
  optedOut: boolean;
}

export function isWanted(sighting: Sighting, mode: Settings['compilationMode']): boolean {
  const { info, identity, optedIn } = sighting;
  if (optedIn || mode === 'annotation') return optedIn;
  if (isDeclared(info.node)) return true;
  if (!runsToEnd(info.node)) return false;
  if (mode === 'all') return !info.parent && (!!identity.binding || looksTheRole(sighting));
  return mode === 'infer' && looksTheRole(sighting);
}

function looksTheRole({ info, identity, use, callsHooks, optedOut }: Sighting): boolean {
  if (!isHookName(identity.name ?? '')) return isComponent(info, identity, callsHooks);
  // A hook that calls no hook is a helper to the file that calls it.
  const isForOtherFiles = info.hasJsx && !use?.called && !!identity.binding;
  return callsHooks || optedOut || isForOtherFiles;
}

export function candidateOf(sighting: Sighting): Candidate {
  const { info, identity, use, callsHooks, optedOut } = sighting;
  const { binding, wrappers } = identity;
  const isHook = isHookName(identity.name ?? '');
  const name = identity.name ?? (wrappers.length > 0 ? `${wrapperName(wrappers[0])}()` : 'anonymous');
  const wrapper = wrappers.find((call) => !isObjectAssign(call));
  const hasUnknownWrapper = !isHook && !!wrapper && !isPlain(wrapper, info.outer);
  return {
    info,
    name,
    kind: isHook ? 'hook' : 'component',
    takesProps: !isHook && (isComponentName(name) || wrappers.length > 0),
    binding,
    callsHooks,
    isOnlyRendered: wrappers.length > 0 && isReactWrapper(wrappers[0], info.outer),
    isForwarded: !!use?.forwarded,
    tracked: !!use?.tracked || hasUnknownWrapper || wrappers.some((call) => isTracking(call, info.outer)),
    optedOut,
    skipped: obstacleTo(sighting, name, isHook),
  };
}

function obstacleTo(
  { info, use, callsHooks, optedIn }: Sighting,
  subject: string,
  isHook: boolean,
): Finding | undefined {
  const { node, dynamic } = info;
  if (dynamic?.type === 'TooDeep') return { code: 'too-deep', node, subject };
  if (dynamic)
    return { code: 'dynamic-scope', node: dynamic, subject: calleeName(dynamic) === 'eval' ? 'eval' : 'with' };
  if (!runsToEnd(node)) return { code: 'async-function', node, subject };
  const mayHoldHook = callsHooks || (isHook && optedIn);
  return use?.called && !mayHoldHook ? { code: 'called-directly', node: use.called, subject } : undefined;
}

/** Hermes's parser marks what was written with Flow's `component` or `hook`. */
const isDeclared = (node: Node): boolean => '__componentDeclaration' in node || '__hookDeclaration' in node;
