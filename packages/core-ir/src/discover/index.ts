// Phase 1: which functions of a file are components or hooks, and may they be compiled?
import {
  attributeName,
  type Call,
  calleeName,
  directivesOf,
  isCall,
  isMember,
  isPair,
  type Node,
  paramsOf,
  type Program,
  propertyName,
  unwrap,
} from '../ast.ts';
import type { Settings } from '../options.ts';
import type { Finding } from '../report/diagnostics.ts';
import type { Host } from '../report/types.ts';
import { isPlainWrapper, TRACKING_WRAPPERS } from '../tables/libraries.ts';
import { METHODS } from '../tables/methods.ts';
import { Members } from './members.ts';
import { isComponentName, isHandlerName, isHookName, isRenderPropName, looksLikeHook } from './names.ts';
import { scan } from './scan.ts';
import { type Binding, type FileScopes, type FunctionInfo, lookUp, type Scope } from './scopes.ts';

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

export interface Discovery {
  file: FileScopes;
  members: Members;
  candidates: Map<Node, Candidate>;
}

const OPT_IN = ['use memo', 'use forget'];
const OPT_OUT = ['use no memo', 'use no forget'];
export const isOptedOut = (body: Node): boolean => directivesOf(body).some((directive) => OPT_OUT.includes(directive));
/** Another tool moves these functions elsewhere, or reads their source. */
export const hasForeignDirective = (body: Node): boolean =>
  directivesOf(body).some((directive) => /^(worklet|use server|use cache)/.test(directive));

export function discover(program: Program, { compilationMode }: Settings, leavesOut?: Host['leavesOut']): Discovery {
  const file = scan(program);
  const hookCallers = findHookCallers(file);
  const uses = usesOf(file);
  const fileOptedOut = isOptedOut(program);
  const candidates = new Map<Node, Candidate>();

  for (const info of file.functions.values()) {
    const { node } = info;
    if (!node.body || isClassMember(info) || isInside(info, candidates) || hasForeignDirective(node.body)) continue;
    const directives = directivesOf(node.body);
    const optedIn = directives.some((directive) => OPT_IN.includes(directive));
    const optedOut = isOptedOut(node.body);
    const identity = identify(info);
    const { name, binding, wrappers } = identity;
    const callsHooks = hookCallers.has(info);
    const isHook = isHookName(name ?? '');
    const use = binding && uses.get(binding);
    const runsToEnd = !node.async && !node.generator;
    // A hook that calls no hook is a helper to the file that calls it.
    const inferred =
      runsToEnd &&
      (isHook
        ? callsHooks || optedOut || (info.hasJsx && !use?.called && !!binding)
        : isComponent(info, identity, callsHooks));
    const all = compilationMode === 'all' && runsToEnd && !info.parent && (!!binding || inferred);
    if (
      !optedIn &&
      !all &&
      !(inferred && compilationMode === 'infer') &&
      !(isDeclared(node) && compilationMode !== 'annotation')
    )
      continue;

    const subject = name ?? (wrappers.length > 0 ? `${wrapperName(wrappers[0])}()` : 'anonymous');
    let skipped: Finding | undefined;
    if (info.dynamic?.type === 'TooDeep') skipped = { code: 'too-deep', node, subject };
    else if (info.dynamic)
      skipped = {
        code: 'dynamic-scope',
        node: info.dynamic,
        subject: calleeName(info.dynamic) === 'eval' ? 'eval' : 'with',
      };
    else if (!runsToEnd) skipped = { code: 'async-function', node, subject };
    else if (!callsHooks && use?.called && !(isHook && optedIn))
      skipped = { code: 'called-directly', node: use.called, subject };
    const wrapper = wrappers.find((call) => !isObjectAssign(call));
    candidates.set(node, {
      info,
      name: subject,
      kind: isHook ? 'hook' : 'component',
      takesProps: !isHook && (isComponentName(subject) || wrappers.length > 0),
      binding,
      callsHooks,
      isOnlyRendered: wrappers.length > 0 && isReactWrapper(wrappers[0], info.outer),
      isForwarded: !!use?.forwarded,
      tracked:
        !!use?.tracked ||
        wrappers.some((call) => isTracking(call, info.outer)) ||
        (!isHook && !!wrapper && !isPlain(wrapper, info.outer)),
      optedOut: optedOut || fileOptedOut,
      skipped,
    });
  }
  if (leavesOut) leaveOut(candidates.values(), leavesOut);
  return { file, members: new Members(program), candidates };
}

function leaveOut(candidates: Iterable<Candidate>, leavesOut: NonNullable<Host['leavesOut']>): void {
  const counts = new Map<string, number>();
  for (const candidate of candidates) {
    const nth = counts.get(candidate.name) ?? 0;
    counts.set(candidate.name, nth + 1);
    candidate.optedOut ||= leavesOut(candidate.name, nth);
  }
}

/** Hermes's parser marks what was written with Flow's `component` or `hook`. */
const isDeclared = (node: Node): boolean => '__componentDeclaration' in node || '__hookDeclaration' in node;

function isInside({ parent }: FunctionInfo, candidates: Map<Node, Candidate>): boolean {
  for (; parent; parent = parent.parent) if (candidates.has(parent.node)) return true;
  return false;
}

const isClassMember = ({ context }: FunctionInfo): boolean =>
  !!context && 'key' in context.node && !isPair(context.node) && context.node.type !== 'ObjectMethod';

interface Identity {
  name: string | undefined;
  binding: Binding | undefined;
  /** The calls that it is an argument of, innermost first. */
  wrappers: Call[];
  /** What takes the function, or its outermost wrapper. */
  holder: Node | undefined;
}

function identify({ node, context, outer }: FunctionInfo): Identity {
  const wrappers: Call[] = [];
  for (; context && (isCall(context.node) || context.node.type === 'NewExpression'); context = context.up)
    wrappers.push(context.node);
  const holder = context?.node;
  const own = 'id' in node ? node.id?.name : undefined;
  let variable = node.type === 'FunctionDeclaration' ? own : undefined;
  let name: string | undefined;
  if (holder?.type === 'VariableDeclarator' && holder.id.type === 'Identifier') variable = holder.id.name;
  else if (holder?.type === 'AssignmentExpression') name = calleeName(holder.left);
  else if (holder && 'key' in holder) name = propertyName(holder.key, 'computed' in holder && holder.computed);
  else if (holder?.type === 'ExportDefaultDeclaration') name = 'default';
  const ownSaysMore = own !== undefined && (isComponentName(own) || isHookName(own) || variable === undefined);
  // In `const useStore = create(() => ...)` the name is the result's, and says nothing of the function.
  const inherited = wrappers.length > 0 && isHookName(variable ?? name ?? '') ? undefined : (variable ?? name);
  const binding = variable !== undefined && wrappers.length === 0 ? lookUp(outer, variable) : undefined;
  return { name: ownSaysMore ? own : inherited, binding, wrappers, holder };
}

const isListMethod = ({ callee }: Call): boolean =>
  isMember(callee) && (!!METHODS.get(calleeName(callee) ?? '')?.callback || calleeName(callee) === 'from');

function isComponent(
  { node, hasJsx, outer }: FunctionInfo,
  { name, binding, wrappers, holder }: Identity,
  callsHooks: boolean,
): boolean {
  if (!callsHooks && !hasJsx) return false;
  const named = isComponentName(name ?? '');
  const isResult = holder?.type === 'ReturnStatement' || holder?.type === 'ArrowFunctionExpression';
  const [wrapper] = wrappers;
  const isFirst = !!wrapper && unwrap(wrapper.arguments[0]) === node;
  if (wrapper && isReactWrapper(wrapper, outer)) return isFirst;
  if (wrapper && isListMethod(wrapper)) return false;
  // A function that calls a hook can hold one more, wherever it stands.
  if (callsHooks) return named || name === 'default' || isResult;
  const params = paramsOf(node);
  if (params.length > 2 || (params.length === 2 && !/ref/i.test(calleeName(params[1]) ?? ''))) return false;
  // In `withBoundary(View, (error) => <p />)` the second is a callback.
  if (wrapper)
    return (
      isFirst && (named || name === 'default' || isResult) && (isPlain(wrapper, outer) || isTracking(wrapper, outer))
    );
  // A library may call `{ Cell: () => <td /> }` directly, so a property is not enough.
  return name === 'default' || (named && (!!binding || isResult || holder?.type === 'ExportDefaultDeclaration'));
}

/** `connect` for `connect(mapState)(View)`. */
function wrapperName(call: Call): string {
  let callee = unwrap(call.callee);
  while (isCall(callee)) callee = unwrap(callee.callee);
  return calleeName(callee) ?? '';
}

function importedName(call: Call, scope: Scope): string {
  const name = wrapperName(call);
  const imported = lookUp(scope, name)?.imported?.name;
  return imported === undefined || imported === 'default' || imported === '*' ? name : imported;
}

/** It gives the very function back. */
const isObjectAssign = ({ callee }: Call): boolean =>
  isMember(callee) && calleeName(callee) === 'assign' && calleeName(callee.object) === 'Object';
const isReactWrapper = (call: Call, scope: Scope): boolean => /^(memo|forwardRef)$/.test(importedName(call, scope));
const isTracking = (call: Call, scope: Scope): boolean => TRACKING_WRAPPERS.has(importedName(call, scope));
const isPlain = (call: Call, scope: Scope): boolean => isPlainWrapper(importedName(call, scope));

interface Use {
  /** A place that calls the function, or passes it to something that will. */
  called: Node | undefined;
  forwarded: boolean;
  tracked: boolean;
}

function usesOf(file: FileScopes): Map<Binding, Use> {
  const uses = new Map<Binding, Use>();
  const useOf = (name: string, scope: Scope): Use | undefined => {
    const binding = lookUp(scope, name);
    if (!binding?.init || !file.functions.has(unwrap(binding.init))) return undefined;
    if (!uses.has(binding)) uses.set(binding, { called: undefined, forwarded: false, tracked: false });
    return uses.get(binding);
  };
  for (const { name, scope, call } of file.references) {
    const use = call && useOf(name, scope);
    if (use) use.called ??= call;
  }
  for (const { name, scope, to } of file.handed) {
    const use = useOf(name, scope);
    if (use) noteHanding(use, name, scope, to);
  }
  return uses;
}

function noteHanding(use: Use, name: string, scope: Scope, to: Node): void {
  if (to.type === 'JSXAttribute') {
    const attribute = attributeName(to);
    if (isRenderPropName(attribute) || isHandlerName(attribute)) use.called ??= to;
  } else if (isCall(to)) {
    // Beside its declaration, a call that takes a component is a wrapper. Elsewhere it may run it.
    const isLookUp = isMember(to.callee) && calleeName(to.callee)?.startsWith('find') && isComponentName(name);
    if (isLookUp) return;
    use.forwarded ||= importedName(to, scope) === 'forwardRef';
    const elsewhere = lookUp(scope, name)!.scope.owner !== scope.owner && !isPlain(to, scope);
    if (isTracking(to, scope)) use.tracked = true;
    else if (isListMethod(to) || elsewhere) use.called ??= to;
  }
}

/** The functions that call a hook, themselves or through other functions of the file. */
function findHookCallers(file: FileScopes): Set<FunctionInfo> {
  const found = new Set<FunctionInfo>();
  const callers = new Map<FunctionInfo, FunctionInfo[]>();
  for (const info of file.functions.values()) {
    for (const { name, scope, call } of info.calls) {
      const binding = name ? lookUp(scope, name) : undefined;
      const callee = binding?.init && !binding.assigned ? file.functions.get(unwrap(binding.init)) : undefined;
      if (callee) {
        if (!callers.has(callee)) callers.set(callee, []);
        callers.get(callee)!.push(info);
      } else if (looksLikeHook(call!.callee) || isHookName(binding?.imported?.name ?? '')) found.add(info);
    }
  }
  for (const info of found) for (const caller of callers.get(info) ?? []) found.add(caller);
  return found;
}

export function printCandidate({ name, kind, optedOut, skipped, tracked }: Candidate): string {
  const notes = [optedOut && 'opted out', skipped && `skipped: ${skipped.code}`, tracked && 'its reads are tracked'];
  return [`${kind} ${name}`, ...notes.filter(Boolean)].join(', ');
}
