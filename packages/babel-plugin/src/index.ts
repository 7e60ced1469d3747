import {
  type Host,
  mayNeedCompiling,
  type Node,
  type Options,
  type Position,
  type Program,
  resolveOptions,
} from '@automemo/core-ir';
import { BISECT_RUN, compileChosen, importsFor, isPluginSource, keepInOrder } from '@automemo/transform';
import type { PluginObj, TransformOptions } from '@babel/core';
import { applyPlan, type Babel } from './apply.ts';
import { isForVitest, unmapNewStatements } from './coverage.ts';
import { unmapEarlyKeys } from './lines.ts';

function hostOf(filename: string, source: string): Host {
  // A node that another plugin has made has no position.
  const positionOf = (node: Node, side: 'start' | 'end'): Position => {
    const { line = 1, column = 0 } = ('loc' in node && node.loc?.[side]) || {};
    return { line, column, offset: node[side] ?? 0 };
  };
  return {
    filename,
    locate: (node) => ({ start: positionOf(node, 'start'), end: positionOf(node, 'end') }),
    text: (node) => source.slice(node.start ?? 0, node.end ?? 0),
  };
}

/** Where nothing strips the types, Babel 7 prints `(count as number)++` without its parentheses, which does not parse. */
function keepParenthesesOfUpdates({ types: t }: Babel, program: Program): void {
  t.traverseFast(program, (node) => {
    if (t.isUpdateExpression(node) && (t.isTSAsExpression(node.argument) || t.isTSSatisfiesExpression(node.argument))) {
      node.argument = t.tsNonNullExpression(node.argument);
    }
  });
}

/** As in a Vite app that only runs Babel for this plugin. One that adds syntax has neither a visitor nor hooks. */
function isAlone({ plugins, presets }: TransformOptions): boolean {
  const isAtWork = ({ visitor, pre, post }: PluginObj): boolean =>
    !!pre || !!post || Object.keys(visitor ?? {}).some((key) => !key.startsWith('_'));
  return !presets?.length && (plugins as PluginObj[]).filter(isAtWork).length === 1;
}

/** Its types name none of Babel's, which a user may not have installed. */
export default function automemo(babel: unknown, options: Options = {}): { name: string; visitor: object } {
  const settings = resolveOptions(options);
  // Jest, Metro and babel-loader keep a file's output for as long as its own text is the same.
  const imports = importsFor({}, false);
  return {
    name: 'automemo',
    visitor: {
      // On entry to the program, only the `Program` visitors of earlier plugins have run.
      Program(program, { filename = 'unknown', file: { code, opts } }) {
        if (!isPluginSource(filename, settings) || (code && !mayNeedCompiling(code, settings))) return;
        const modules = imports.modulesFor(filename, settings);
        const readers = { refreshes: opts.envName === 'development', measuresCoverage: isForVitest() };
        const compilation = compileChosen(program.node, settings, {
          ...hostOf(filename, code ?? ''),
          modules,
          ...readers,
        });
        const mayUpdateAssertion = !settings.noEmit && /\)\s*(\+\+|--)|(\+\+|--)\s*\(/.test(code ?? '');
        if (mayUpdateAssertion && compilation.functions.some(({ status }) => status === 'compiled'))
          keepParenthesesOfUpdates(babel as Babel, program.node);
        if (!compilation.plan) return;
        // The tool that compiles the JSX next takes each element's line for that of the source.
        const keepsLines = readers.refreshes && opts.generatorOpts?.retainLines;
        if (keepsLines) keepInOrder(compilation.plan, code ?? '');
        applyPlan(babel as Babel, program, compilation.plan);
        if (keepsLines) unmapEarlyKeys(babel as Babel, program.node);
        if (readers.measuresCoverage) unmapNewStatements(babel as Babel, program.node);
        // Other plugins find bindings and references in the scopes, which are built again from the new tree.
        if (!isAlone(opts)) program.scope.crawl();
      },
    },
  } satisfies PluginObj;
}

// babel-jest's cache goes by the plugins as JSON, so this keeps the runs of bisect apart.
if (BISECT_RUN) Object.assign(automemo, { toJSON: () => BISECT_RUN });
