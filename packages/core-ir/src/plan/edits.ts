// The language of a plan: small trees whose holes are the author's nodes. A front end turns these few kinds into
// its host's, and decides nothing.
//
// A node has at most one edit. A hole always stands for the bare node, with the edits of its descendants applied
// but not its own, and every node that an edit takes out of the program is in exactly one hole. That hole may be
// in the edit of an ancestor: `<b title={f(x)} />` becomes `$[$.key(1, t1 = f(x))] ??= <b title={t1} />`.
import type { FunctionNode, Name, Node } from '../ast.ts';
import type { Place } from '../text.ts';

export type Expression =
  /** The author's expression. It needs parentheses only if it is a sequence, or the object of a `member`. */
  | { kind: 'original'; node: Node }
  /** One more mention of the author's variable. `node` is a mention of it, for hosts that track bindings. */
  | { kind: 'variable'; node: Name; isTyped?: true }
  /** A name that the plan declares. No variable of the file has it. */
  | { kind: 'name'; name: string }
  | { kind: 'literal'; value: string | number }
  /** `void 0` */
  | { kind: 'undefined' }
  /** `origin` is the author's name of the same property, for the source map. */
  | { kind: 'member'; object: Expression; property: string | number; optional: boolean; origin: Node | undefined }
  /** `object[index]` */
  | { kind: 'index'; object: Expression; index: Expression }
  | { kind: 'call'; callee: Expression; args: Expression[] }
  /** The target is a `name`, a `variable` or an `index`. */
  | { kind: 'assign'; operator: '=' | '??=' | '&&='; target: Expression; value: Expression }
  | { kind: 'binary'; operator: '===' | '&&' | '??'; left: Expression; right: Expression }
  /** `() => value` */
  | { kind: 'thunk'; value: Expression }
  /** `{}` */
  | { kind: 'empty' }
  /** `(value! as any)`, in TypeScript. */
  | { kind: 'untyped'; value: Expression }
  /** `value as const`, in TypeScript. It stands as an argument. */
  | { kind: 'constant'; value: Expression }
  | { kind: 'not'; argument: Expression }
  | { kind: 'array'; elements: Expression[] }
  /** `{ name: value }`, which gives a function its name. */
  | { kind: 'object'; name: string; value: Expression };

export interface Declarator {
  /** A `name`, a `variable`, or an `array` of them, which is a pattern. */
  target: Expression;
  init?: Expression;
}

export type Statement =
  /** The author's statement. These holes keep the order of the source. */
  | { kind: 'original'; node: Node }
  | { kind: 'declare'; keyword: 'const' | 'let' | 'var'; declarators: Declarator[] }
  | { kind: 'expression'; expression: Expression }
  | { kind: 'if'; test: Expression; body: Statement[]; otherwise?: Expression }
  | { kind: 'block'; body: Statement[] }
  /** `origin` is the body of an arrow function that it stands for. */
  | { kind: 'return'; value: Expression; origin?: Node };

export type Edit =
  | { kind: 'replace'; node: Node; place: Place; by: Expression }
  /** New content for a block or a `case`. ESTree's directives are among the holes; Babel's stay where they are. */
  | { kind: 'statements'; node: Node; by: Statement[] }
  /** A block takes the place of an arrow function's expression body, parentheses and all. */
  | { kind: 'block'; node: Node; by: Statement[] }
  /** A `const` declaration becomes a `let`. */
  | { kind: 'unconst'; node: Node }
  /** The arrow function that is being compiled gets a rest parameter, in TypeScript of the type `[]`. */
  | { kind: 'rest'; node: FunctionNode; name: string; isTyped: boolean };

export interface Import {
  source: string;
  names: { imported: string; local: string }[];
}

export interface Plan {
  /** These go at the top of the file, after its directives. The first is the runtime's. */
  imports: Import[];
  /** Set where the runtime is inlined, and not imported: a free name for React's namespace. */
  react: string | undefined;
  /** With `commonjs`, an import is written `const { imported: local } = require(source)`. */
  format: 'module' | 'commonjs';
  /** TypeScript will check the output. */
  isTyped: boolean;
  /** These follow the imports. */
  preamble: Statement[];
  /** One entry for each changed function. All its edits are of `node` or lie inside it, in no particular order. */
  functions: { node: Node; edits: Edit[] }[];
}

export const RUNTIME_SOURCE = 'automemo/runtime';

/** Whether the property of a `member` can follow a dot. */
export const isPropertyName = (property: string | number): property is string =>
  typeof property === 'string' && /^[A-Za-z_$][\w$]*$/.test(property);
