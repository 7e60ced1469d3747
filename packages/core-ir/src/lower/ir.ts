// A function is a list of values in the order of evaluation. Each sits in a block, which says when it runs, and
// in the tree of the author's expressions and statements, which says what can be wrapped.
import type { Node } from '../ast.ts';
import { type Binding, type FunctionInfo, lookUp, type Scope } from '../discover/scopes.ts';
import type { Place } from '../text.ts';

interface Instruction<Op extends string, Data = undefined> {
  /** The index in `Unit.values`. Captures precede the function, and count down from -1. */
  readonly id: number;
  readonly op: Op;
  readonly data: Data;
  readonly operands: Value[];
  node: Node;
  readonly block: Block;
  readonly statement: Statement;
  /** The ids from here to `id` are this expression and its parts. */
  first: number;
  /** The expression that it is a part of. */
  parent: Value | undefined;
  /** Set where `node` can be replaced by another expression. */
  place: Place | undefined;
}

/** A step of a path. In `a?.b.c`, the step `b` is optional. */
export interface Step {
  name: string;
  optional: boolean;
}

/** A variable, or a path from one. */
export interface Path {
  binding: Binding;
  /** The assignment, join or capture that the variable has at that point. */
  definition: Value;
  steps: readonly Step[];
}

/** A path, where it is read, and what is done with it. */
export interface Read extends Path {
  value: Value;
  /** Missing for a path that a closure reads when it is called. */
  user: Value | undefined;
}

export interface CallData {
  /** With a method, the first operand is the receiver, and otherwise the callee. A computed method is `''`. */
  method: string | undefined;
  /** The receiver is followed by `?.`. */
  optional: boolean;
  construct: boolean;
}

export interface Capture {
  binding: Binding;
  /** The variable has no value yet, so the operands hold only later ones. */
  early: boolean;
  /** The id up to which the variable may still be assigned, or -1. */
  lateUntil: number;
}

export interface JoinData {
  /** Set where it joins the values of a variable, and not those of a conditional expression. */
  binding: Binding | undefined;
  /** What chooses between the operands. Without it, anything may. */
  test: Value | undefined;
}

export type Value =
  | Instruction<'param', number>
  /** A variable of an enclosing function, as this function finds it. */
  | Instruction<'capture', Binding>
  /** A variable of the module, or an undeclared one. */
  | Instruction<'global', { name: string; binding: Binding | undefined }>
  | Instruction<'constant', 'undefined' | 'other'>
  /** The storage of a variable that a closure assigns. It takes the place of assignments and joins. */
  | Instruction<'cell', Binding>
  | Instruction<'assign', Binding>
  | Instruction<'join', JoinData>
  /** The operand is the variable's assignment, join, capture or cell. */
  | Instruction<'load', Binding>
  /** A closure's hold on a variable. The operands are all the values that it may see. */
  | Instruction<'enclose', Capture>
  | Instruction<'member', Step>
  /** A property with a computed name. */
  | Instruction<'index'>
  /** An item of an iterable: the one at this position of an array pattern, or any (-1). */
  | Instruction<'item', number>
  /** The properties of an object, as `{ ...object }` copies them. */
  | Instruction<'spread'>
  | Instruction<'operator', string>
  /** The data names each operand's property or attribute. */
  | Instruction<'object', { names: string[]; accessors: boolean }>
  | Instruction<'element', { names: string[]; host: boolean }>
  | Instruction<'array'>
  | Instruction<'rest', 'object' | 'array'>
  | Instruction<'closure', Unit>
  | Instruction<'call', CallData>
  /** Sets a property of the first operand, or the content of a cell, to the second. */
  | Instruction<'store', string | undefined>
  /** What the analysis cannot follow: a read such as `this`, a write such as to a global, or a foreign value. */
  | Instruction<'opaque', 'read' | 'write' | 'foreign'>
  | Instruction<'branch'>
  | Instruction<'return', { underFinally: boolean }>
  | Instruction<'throw'>
  /** These tie their statement to a range, which no region may part it from. */
  | Instruction<'jump', Range>
  | Instruction<'mark', Range>
  /** The end of a loop's body. The data is where it starts again. */
  | Instruction<'repeat', number>;

export type ValueOf<Op extends Value['op']> = Extract<Value, { op: Op }>;

/** The name of the operand that is an element's type. */
export const TAG = '<>';

/** An id past all others. `Infinity` would make engines store every id beside it as a float. */
export const NEVER = 2 ** 30 - 1;

export interface Range {
  first: number;
  last: number;
}

/** Values that run together, or not at all. A value dominates the later ones of its block. */
export interface Block extends Range {
  kind: 'body' | 'branch' | 'loop' | 'try';
  parent: Block | undefined;
  /** Set on the first of several blocks of which one is sure to run. */
  choice: Block[] | undefined;
  /** The innermost loop whose body it lies in. */
  loop: Loop | undefined;
}

export interface Loop extends Range {
  /** With its labels. */
  statement: Statement;
  body: StatementList;
  /** The item of a `for...of`. */
  item: Value | undefined;
  outer: Loop | undefined;
}

export interface Statement extends Range {
  node: Node;
  /**
   * `params` is the parameter list and `result` an arrow's expression body. `creation` has no text of its own:
   * it is the point where a hoisted function, or a postponed object, is first needed.
   */
  kind: 'source' | 'params' | 'result' | 'creation';
  /** Missing where it is the lone body of an `if`, an `else` or a label. */
  list: StatementList | undefined;
  index: number;
  parent: Statement | undefined;
  block: Block;
  scope: Scope;
}

export interface StatementList {
  /** A block or a `case`. Any other node is a body without braces. */
  node: Node;
  statements: Statement[];
}

/** A variable that can be given its cached value by an assignment after its declaration. */
export interface Rebinding {
  binding: Binding;
  /** The declaration, if it is a `const`. */
  constant: Node | undefined;
}

/** A node that can be replaced. */
export interface Site {
  node: Node;
  place: Place;
}

/** One function. */
export interface Unit {
  info: FunctionInfo;
  values: Value[];
  params: Value[];
  /** In the order of the operands of the closure that makes this function. */
  captures: ValueOf<'capture'>[];
  body: StatementList;
  /** The names that functions and classes get from where they stand. */
  names: Map<Value, string>;
  /** The literals that a type assertion follows, with the whole of that. */
  assertions: Map<Value, Site>;
  rebindings: Map<Value, Rebinding>;
  /** Defaults of parameters that can move to the start of the body. */
  defaults: Map<Value, Binding>;
  /** The declarations of the objects that count as made, or are copied, where they are first mentioned. */
  postponed: Map<Binding, Node>;
  /** The assignments that give a variable its copy. */
  copies: Map<Value, Binding>;
  /** The id of each variable's last mention. */
  lastMention: Map<Binding, number>;
  /** It uses the `this` or `arguments` of the function around it. */
  borrowsThis: boolean;
  /** It stands inside a macro, or has a directive for another tool. */
  sealed: boolean;
}

/** The value that a variable stands for, seen through plain copies. */
export function sourceOf(value: Value): Value {
  while (
    value.op === 'load' ||
    value.op === 'assign' ||
    (value.op === 'enclose' && !value.data.early && value.data.lateUntil < 0)
  )
    value = value.operands[0];
  return value;
}

/** A join that brings a variable's value from one iteration to the next. */
export const isLoopHead = ({ op, id, operands }: Value): boolean =>
  op === 'join' && operands.some((operand) => operand.id > id);

/** An object of the module that the file changes in place. */
export const isChangedGlobal = (value: Value): boolean => value.op === 'global' && !!value.data.binding?.mutated;

export const isCell = (binding: Binding): boolean => binding.assignedInClosure;

/** The variable that a load, or a closure's hold, names. */
export const variableOf = (value: Value): Binding | undefined =>
  value.op === 'load' ? value.data : value.op === 'enclose' ? value.data.binding : undefined;

/** The same, for a variable of the module too. */
export const bindingOf = (value: Value): Binding | undefined =>
  value.op === 'global' ? value.data.binding : variableOf(value);

/** Whether a range lies in an expression. */
export const contains = ({ first, id }: Value, range: Range): boolean => first <= range.first && range.last <= id;

/** An expression and its parts. */
export const partsOf = ({ values }: Unit, { first, id }: Value): Value[] => values.slice(first, id + 1);

export const isInSight = (binding: Binding, { scope }: Statement): boolean =>
  !binding.assigned && lookUp(scope, binding.name) === binding;

export const isLiteral = ({ op }: Value): boolean =>
  op === 'element' || op === 'object' || op === 'array' || op === 'closure';

/** The name under which an element is given one of its operands. They are in the order of their ids. */
export function attributeOf({ operands, data }: ValueOf<'element'>, operand: Value): string {
  let [low, high] = [0, operands.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (operands[middle].id < operand.id) low = middle + 1;
    else high = middle;
  }
  return operands[low] === operand ? data.names[low] : '';
}
