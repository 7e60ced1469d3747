import { at, bytes, flag, head, list, mismatch, option, skip, spanned, TAG, variant } from '../reader.ts';
import { expression } from './expressions.ts';
import { classExpression, functionExpression } from './functions.ts';
import { identifier, string } from './names.ts';
import { declaration, markDirectives, statement } from './statements.ts';
import { type Decoded, decodePostponed, opaque, thenSkip } from './tree.ts';

const importKind = (): string => (flag() ? 'type' : 'value');

function namedImport(): Decoded {
  spanned(4);
  const local = identifier();
  const imported = option(() => variant([identifier, string])) ?? local;
  return { type: 'ImportSpecifier', local, imported, importKind: importKind() };
}

const wholeImport = (type: string) => (): Decoded => {
  spanned(2);
  return { type, local: identifier() };
};
const SPECIFIERS = [namedImport, wholeImport('ImportDefaultSpecifier'), wholeImport('ImportNamespaceSpecifier')];

function importDeclaration(): Decoded {
  spanned(6);
  const specifiers = list(() => variant(SPECIFIERS));
  return thenSkip({ type: 'ImportDeclaration', specifiers, source: string(), importKind: importKind() }, 2);
}

const exported = (type: string, decode: () => Decoded) => (): Decoded => {
  spanned(2);
  return { type, declaration: decode() };
};

const DEFAULT_DECLARATIONS = [
  () => classExpression('ClassDeclaration'),
  () => functionExpression('FunctionDeclaration'),
  opaque('TSInterfaceDeclaration'),
];

const MODULE_DECLARATIONS = [
  importDeclaration,
  exported('ExportNamedDeclaration', declaration),
  opaque('ExportNamedDeclaration'),
  exported('ExportDefaultDeclaration', () => variant(DEFAULT_DECLARATIONS)),
  exported('ExportDefaultDeclaration', expression),
  opaque('ExportAllDeclaration'),
  opaque('TSImportEqualsDeclaration'),
  exported('TSExportAssignment', expression),
  opaque('TSNamespaceExportDeclaration'),
];
const ITEMS = [() => variant(MODULE_DECLARATIONS), statement];
const item = (): Decoded => variant(ITEMS);

function namespaceBody(): Decoded {
  const isBlock = head(TAG) === 1;
  spanned(isBlock ? 2 : 5);
  if (isBlock) return { type: 'TSModuleBlock', body: list(item) };
  skip(3);
  return namespaceBody();
}

export function namespace(): Decoded {
  spanned(6);
  skip(4);
  return { type: 'TSModuleDeclaration', body: option(namespaceBody) };
}

export interface DecodedProgram extends Decoded {
  body: Decoded[];
  /** It has no import or export, so its items are bare statements. */
  isScript: boolean;
  /** Where the count of the items stands, where each of them starts, and where the last one ends. */
  offsets: number[];
}

export function decodeProgram(): DecodedProgram {
  const isScript = variant([() => false, () => true]);
  spanned(3);
  const offsets = [at];
  const body = list(() => {
    offsets.push(at);
    return isScript ? statement() : item();
  });
  offsets.push(at);
  skip(1);
  if (at !== bytes.length) mismatch();
  decodePostponed();
  const program = { type: 'Program', body, isScript, offsets };
  markDirectives(program);
  return program;
}
