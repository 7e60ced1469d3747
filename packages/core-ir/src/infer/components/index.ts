// What do the file's own components do with their props?
import { type Call, calleeName, isCall, type Node, unwrap } from '../../ast.ts';
import type { Candidate } from '../../discover/candidate.ts';
import { rootOf } from '../../discover/changes.ts';
import { type Binding, lookUp, type Scope } from '../../discover/scopes.ts';
import type { Fates, FieldsRead, Handoff } from '../../link/summary.ts';
import type { Value } from '../../lower/ir.ts';
import { isContext } from '../elements.ts';
import type { ModuleFacts } from '../module/index.ts';
import { Flows } from './fates.ts';
import { fieldsReadIn } from './fields.ts';

export interface Props {
  fields: FieldsRead | undefined;
  fates: Fates;
}

/** `memo` with a comparison of its own may skip a render for which React's would not. */
function plainWrapperOf({ callee, arguments: args }: Call, scope: Scope): 'memo' | 'forwardRef' | undefined {
  const root = rootOf(callee);
  const imported = root.type === 'Identifier' ? lookUp(scope, root.name)?.imported : undefined;
  const name = root === callee ? imported?.name : calleeName(callee);
  return imported?.source === 'react' && args.length === 1 && (name === 'memo' || name === 'forwardRef')
    ? name
    : undefined;
}

const mayBeArguments = ({ op, node }: Value): boolean =>
  op === 'opaque' && (!('name' in node) || node.name === 'arguments');

interface Component {
  candidate: Candidate;
  isMemo: boolean;
}

export class Components {
  private readonly props = new Map<Binding, Props>();

  constructor(
    private readonly module: ModuleFacts,
    private readonly candidates: ReadonlyMap<Node, Candidate>,
  ) {}

  /** The function that gets the props of an element with this tag, if it is a compiled component of this file. */
  private componentOf({ init, assigned, kind, scope }: Binding, isMemo = false, depth = 0): Component | undefined {
    if (!init || assigned || kind === 'var' || depth > 4) return undefined;
    let node = unwrap(init);
    for (let wrapper; isCall(node) && (wrapper = plainWrapperOf(node, scope)); node = unwrap(node.arguments[0]))
      isMemo ||= wrapper === 'memo';
    const inner = node.type === 'Identifier' ? lookUp(scope, node.name) : undefined;
    if (inner) return this.componentOf(inner, isMemo, depth + 1);
    const candidate = this.candidates.get(node);
    const isPlain = candidate?.takesProps && !candidate.skipped && !candidate.optedOut && !candidate.tracked;
    return isPlain ? { candidate, isMemo } : undefined;
  }

  propsOf(binding: Binding): Props | undefined {
    if (this.props.has(binding)) return this.props.get(binding);
    const component = this.componentOf(binding);
    if (!component) return undefined;
    const { unit } = this.module.inferenceOf(component.candidate.info);
    const flows = new Flows(unit);
    const props: Props = { fields: fieldsReadIn(unit, flows.uses), fates: { named: new Map(), others: undefined } };
    // A component may render itself.
    this.props.set(binding, props);
    if (unit.values.some(mayBeArguments)) return props;
    // With the same children, `memo` would skip a render that shows a change in place.
    flows.fillFates(props.fates, component.isMemo ? ['event'] : ['event', 'content'], (handoff) =>
      this.resolve(handoff),
    );
    return props;
  }

  private resolve({ to: tag, name, role }: Handoff<Value>): Handoff | undefined {
    if (!tag) return { to: undefined, name, role };
    const [binding, use] = this.module.surroundings.useOf(tag);
    if (binding && !use && isContext(binding)) return { to: undefined, name, role };
    const to = use ?? (binding && this.propsOf(binding)?.fates);
    return to && { to, name, role };
  }

  /** Whether a prop ends where its role says, through all the components that it is handed to. */
  ends(handoff: Handoff<Value>): boolean {
    const resolved = this.resolve(handoff);
    return !!resolved && this.module.imports.ends(resolved);
  }
}
