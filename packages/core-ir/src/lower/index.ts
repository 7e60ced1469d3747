// Phase 2: what does a function do, and in which order?
import { type FunctionNode, type Node, paramsOf } from '../ast.ts';
import { hasForeignDirective } from '../discover/directives.ts';
import { type FileScopes, type FunctionInfo, newFunctionInfo, type Scope } from '../discover/scopes.ts';
import { Builder } from './builder.ts';
import { lowerExpression } from './expressions.ts';
import { type Unit, type Value, variableOf } from './ir.ts';
import { lowerPattern } from './patterns.ts';
import { lowerList } from './statements.ts';

export function lower(file: FileScopes, info: FunctionInfo, root = info, sealed = false): Unit {
  const { node } = info;
  const { body } = node;
  const builder = new Builder(file, root, info, file.scopes.get(node)!, sealed || hasForeignDirective(body));
  const { unit } = builder;

  if (node.type === 'FunctionExpression' && node.id && !builder.scope.bindings?.has(node.id.name)) {
    builder.write(node.id.name, node.id, builder.emit('opaque', node.id, [], 'foreign'), true);
  }
  for (const [index, param] of paramsOf(node).entries()) {
    const value = builder.emit('param', param, [], index);
    unit.params.push(value);
    const isRest = param.type === 'RestElement';
    lowerPattern(
      builder,
      isRest ? param.argument : param,
      isRest ? builder.emit('rest', param, [value], 'array') : value,
      true,
    );
  }
  const bodyScope = body.type === 'BlockStatement' ? file.scopes.get(body) : undefined;
  keepMovableDefaults(unit, bodyScope);

  builder.scope = bodyScope ?? builder.scope;
  for (const { kind, name, node: id } of bodyScope?.bindings?.values() ?? []) {
    if (kind === 'var') builder.write(name, id, builder.emit('constant', id, [], 'undefined'), true);
  }
  builder.statement.last = builder.lastId;
  if (body.type === 'BlockStatement') lowerList(builder, unit.body, body.body);
  else lowerResult(builder, body);
  builder.block.last = builder.lastId;
  return unit;
}

/** The initialiser of a module's variable, as a function that returns it. */
export function lowerInitialiser(file: FileScopes, init: Node, scope: Scope): Unit {
  const node = { type: 'ArrowFunctionExpression', params: [], body: init } as unknown as FunctionNode;
  const info = newFunctionInfo(node, scope, -1);
  const builder = new Builder(file, info, info, scope, true);
  lowerResult(builder, init);
  return builder.unit;
}

function lowerResult(builder: Builder, body: Node): void {
  builder.inStatement(body, 'result', builder.unit.body, () => {
    builder.emit('return', body, [lowerExpression(builder, body, 'loose')], { underFinally: false });
  });
}

/** A default cannot move if another parameter reads its variable, or if the body gives its names other meanings. */
function keepMovableDefaults({ values, defaults }: Unit, body: Scope | undefined): void {
  if (defaults.size === 0) return;
  const namesIn = (inner: readonly Value[]): string[] =>
    inner.flatMap((value) =>
      value.op === 'closure'
        ? namesIn(value.data.values)
        : value.op === 'global'
          ? value.data.name
          : (variableOf(value)?.name ?? []),
    );
  const read = new Set(values.map(variableOf));
  for (const [value, binding] of defaults) {
    const names = [binding.name, ...namesIn(values.slice(value.first, value.id + 1))];
    if (read.has(binding) || names.some((name) => body?.bindings?.has(name))) defaults.delete(value);
  }
}
