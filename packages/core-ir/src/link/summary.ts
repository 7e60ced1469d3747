// What one file knows of another. A summary is plain data and rests on its own file alone, so it can be kept as long
// as that file's content, and no order of compiling shows in it.
import type { Signature, Type } from '../tables/signatures.ts';
import type { Trait } from '../tables/traits.ts';

/** An export of another module, or a part of one. For a namespace, the path starts with the export's name. */
export interface Imported {
  source: string;
  path: string[];
}

/** What some code does with an import. */
export interface ImportUse extends Imported {
  /** A number is a call with that many arguments. What is `handed` to other code is called if it is a function, and
   * `made` stands for the read of an object that the import has made. */
  how: number | 'render' | 'read' | 'handed' | 'made';
}

/** For reports, the read that is behind each of two fields of `Ambient`. */
export type Causes<Place> = { [Field in 'needsParent' | 'isVolatile']?: Place | undefined };

/** A piece of another file. */
export interface Excerpt {
  file: string;
  line: number;
  text: string;
}

/** What running or rendering something reads, beside its inputs. */
export interface Ambient {
  /** It reads the clock, or is otherwise only right if its parent renders it. */
  needsParent: boolean;
  /** The changing variables of its module that it reads, and does not write. */
  variables: string[];
  /** It reads something else that changes, or a variable whose object changes in place. */
  isVolatile: boolean;
  /** It has a node, and code that could measure it whenever it renders. */
  mayMeasure: boolean;
  /** It calls what a hook gives it, or reads the page, so it may rely on a library to render it. */
  mayAsk: boolean;
  imports: ImportUse[];
  causes: Causes<[start: number, end: number]>;
}

/** A function that only runs as an event, or an element that only goes to the page. */
export type Role = 'event' | 'content';

/** A prop goes on to another element. */
export interface Handoff<Tag = Imported | Fates> {
  /** There is none for a host element or a provider. */
  to: Tag | undefined;
  /** Without one it keeps its name, as in a spread. */
  name: string | undefined;
  role: Role;
}

/** For each role, where a prop has to keep it for the component to do so. There is no list if the component does not. */
export type Fate = Record<Role, Handoff[] | undefined>;

export interface Fates {
  named: Map<string, Fate>;
  others: Fate | undefined;
}

/** Names or positions that lead to a part of a function's parameters: `['0', 'format']`. */
export type PartPath = string[];

/**
 * The part at `own` is the part at `their` of an imported component or hook. `({ unit }) => <Weight format={unit} />`
 * has `['0', 'unit']` and `['0', 'format']`.
 */
export interface Relay {
  own: PartPath;
  to: Imported;
  their: PartPath;
}

/** Some parts of a function's parameters. What holds for an import's holds through the relays too. */
export interface Paths {
  direct: PartPath[];
  relays: Relay[];
}

export type Habit = 'mayMeasure' | 'mayAsk';

export interface OwnExport {
  type: Type;
  traits: Trait;
  call: Signature | undefined;
  /** How its variable changes: it is assigned, its data changes in place, or it is an instance with state. */
  change: 'assigned' | 'in-place' | 'instance' | undefined;
  /** The components that hang on it. */
  members: Map<string, OwnExport | Reexport> | undefined;
  /** It is a class or a factory whose objects have state. */
  makesState: boolean;
  /** The import that has made it. */
  maker: Imported | undefined;
  /** It is a component or hook that is compiled, or a wrapper of one. */
  isCompiled: boolean;
  /** It is a class, or has opted out, or is skipped. */
  isUncompiled: boolean;
  isContext: boolean;
  /** For a component, the fields that it reads of each prop, if it does nothing else with the prop. */
  fields: FieldsRead | undefined;
  fates: Fates | undefined;
  /** The parameters that an incomplete dependency list needs new on each render. */
  needsNew: Paths;
  /** Of a call, or of a render. For an object, that of any function in it. */
  ambient: Ambient;
  /** The changing variable that it is. */
  variable: string | undefined;
}

export interface Reexport extends Imported {
  /** The variable of this module that holds it, if it changes. */
  variable?: string | undefined;
}

export interface ModuleSummary {
  /** An export that is only handed on names where it comes from. */
  exports: Map<string, OwnExport | Reexport>;
  /** The sources of `export *`. */
  stars: string[];
  /** The variables that the compiled module tells the runtime of. */
  shared: string[];
}

export interface Field {
  name: string;
  /** Every render reads it, so a getter would run anyway. */
  isSure: boolean;
}

/** By the name of a prop. There is no list for one that is used in another way too, and no entry for one that is unused. */
export type FieldsRead = Map<string, Field[] | undefined>;

/** Engines make a spread with one more field slowly, and give each such object a shape of its own. */
export const useOfImport = ({ source, path }: Imported, how: ImportUse['how']): ImportUse => ({ source, path, how });
