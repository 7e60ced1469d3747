// The form for a run of statements: `if (!$[$.key(1, a)]) { …; $[1] = [list]; } const [list] = $[1];`
import type { Node } from '../ast.ts';
import { isReading, type Region, type Run } from '../regions/types.ts';
import { array, assign, at, call, declare, literal, member, run, typedVariable, variable } from './build.ts';
import { check, fill, keep } from './checks.ts';
import type { Draft } from './draft.ts';
import type { Expression, Statement } from './edits.ts';

/** Where a run's outputs are kept. `test` compares the keys and gives them, and `result` only gives them. */
interface Store {
  before: Statement[];
  test: Expression;
  result: Expression;
}

export function planRun(draft: Draft, region: Region, extent: Run, slot: number): void {
  const { statements, tails } = extent;
  const { layout, shared, inference } = draft;
  const { postponed } = inference.unit;
  for (const binding of region.assigns)
    if (binding.kind === 'const' && postponed.has(binding)) layout.unconst(postponed.get(binding)!);
  const checked = check(draft, region, slot);
  const store = storeOf(draft, region, slot, checked);
  if (!shared.auditIn) keepReturns(draft, extent, store);
  const last = statements.at(-1)!;
  if (tails.length === 0 && (last.kind === 'result' || last.node.type === 'ReturnStatement'))
    return layout.surround(statements, (body) => [...store.before, ...body]);

  const outputs = outputsFor(draft, region, extent, store.result);
  layout.surround(statements, (body) => [
    ...guarded(draft, { region, slot, checked, store }, body, outputs.gather(), statements[0].node),
    ...outputs.spread,
  ]);
}

function storeOf(draft: Draft, region: Region, slot: number, checked: Expression): Store {
  const cache = draft.cacheOf(region.loop).name;
  const test = at(cache, checked);
  if (isReading(region)) return { before: [], test, result: call(member(cache, 'keep'), literal(slot)) };
  const before = draft.shared.auditIn && checked.kind === 'call' ? [run(checked)] : [];
  return { before, test, result: at(cache, literal(slot)) };
}

/** Where the run may return, its slot holds a pair: the outputs, and a box with what was returned. */
function keepReturns(draft: Draft, { statements }: Run, store: Store): void {
  const { names, inference } = draft;
  const { types } = draft.shared.readers;
  // A `finally` may still replace what is returned, so such a return leaves the slot empty.
  const returns = inference.unit.values
    .slice(statements[0].first, statements.at(-1)!.last + 1)
    .filter((value) => value.op === 'return' && !value.data.underFinally && value.operands[0]?.place);
  if (returns.length === 0) return;
  const pair = draft.temporary();
  const box = at(pair, literal(1));
  const value = types ? call(names.runtime('typed'), call(names.runtime('nothing')), member(box, 0)) : member(box, 0);
  store.before.push(declare('const', pair, assign(store.test, array([]), '??=')), {
    kind: 'if',
    test: box,
    body: [{ kind: 'return', value }],
  });
  store.test = store.result = at(pair, literal(0));
  const boxed = (returned: Expression): Expression => member(assign(box, array([returned])), 0);
  for (const { operands } of returns) {
    const note = types && draft.notes.take();
    draft.wrap(operands[0], note ? (inner) => note.through(inner, boxed(note.read)) : boxed);
  }
}

/** What collects the outputs at the run's end, and the statements that hand them to the code after it. */
function outputsFor(
  draft: Draft,
  { declares, assigns }: Region,
  { tails }: Run,
  result: Expression,
): { gather(): Expression; spread: Statement[] } {
  const { names, shared, inference } = draft;
  // The tails come first, since they may still assign the variables.
  const declared = [...tails.map((tail) => draft.temporaries.get(tail)!), ...declares.map(variable)];
  // For types, this variable carries those of the outputs out of the block, which TypeScript is told always runs.
  const model = shared.readers.types && declared.length > 0 ? draft.local(draft.temporary()) : undefined;
  const spread = assigns.map((binding, index) =>
    run(assign(variable(binding), member(result, declared.length + index))),
  );
  if (declared.length > 0) {
    const keyword = declares.some((binding) => binding.assigned || inference.unit.postponed.has(binding))
      ? 'let'
      : 'const';
    spread.unshift(declare(keyword, array(declared), model ? call(names.runtime('typed'), model, result) : result));
  }
  function gather(): Expression {
    const items = [
      ...tails.map((tail) => draft.evaluated(tail)),
      ...declares.map(typedVariable),
      ...assigns.map(variable),
    ];
    return model ? assign(model, call(names.runtime('tuple'), ...items)) : array(items);
  }
  return { gather, spread };
}

interface Guard {
  region: Region;
  slot: number;
  checked: Expression;
  store: Store;
}

/** The run's statements under their condition. An audit always runs them. */
function guarded(
  draft: Draft,
  { region, slot, checked, store }: Guard,
  body: Statement[],
  outputs: Expression,
  node: Node,
): Statement[] {
  const { auditIn, readers } = draft.shared;
  if (auditIn && isReading(region)) {
    const isDue = draft.temporary();
    return [
      {
        kind: 'block',
        body: [declare('const', isDue, checked), ...body, run(keep(draft, region, slot, isDue, outputs, node))],
      },
    ];
  }
  if (auditIn)
    return [
      ...store.before,
      { kind: 'block', body: [...body, run(fill(draft, region, literal(slot), outputs, node))] },
    ];
  const otherwise = readers.types ? { otherwise: call(draft.names.runtime('nothing')) } : {};
  if (isReading(region))
    return [
      {
        kind: 'if',
        test: checked,
        body: [...body, run(keep(draft, region, slot, undefined, outputs, node))],
        ...otherwise,
      },
    ];
  const test: Expression = { kind: 'not', argument: store.test };
  return [...store.before, { kind: 'if', test, body: [...body, run(assign(store.result, outputs))], ...otherwise }];
}

/** A list that code below a hook may change is copied for it. */
export function planCopies({ inference: { unit }, layout, names }: Draft): void {
  for (const [{ statement }, binding] of unit.copies) {
    if (binding.kind === 'const') layout.unconst(unit.postponed.get(binding)!);
    layout.before(statement, run(assign(variable(binding), call(names.runtime('copy'), variable(binding)))));
  }
}
