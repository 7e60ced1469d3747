// A build step for the reader of oxc-parser's memory, which transform bundles: it leaves out what automemo never
// looks at, the types, the comments and the summary of imports and exports.
import { readFileSync } from 'node:fs';

export const READER = 'oxc-parser/src-js/generated/deserialize/js';

const UNREAD = ['TSType', 'VecTSType', 'VecTSSignature', 'VecComment', 'VecStaticImport', 'VecStaticExport'];
const isReader = (path) => path.replaceAll('\\', '/').endsWith(`${READER}.js`);

function withoutUnread(code) {
  return UNREAD.reduce((text, name) => {
    const declaration = new RegExp(`^(function deserialize${name})\\([^]*?^}`, 'm');
    if (!declaration.test(text)) throw new Error(`oxc-parser no longer has deserialize${name}.`);
    return text.replace(declaration, '$1() { return null; }');
  }, code);
}

export const oxcReaderPlugin = {
  name: 'oxc-reader',
  transform: (code, path) => (isReader(path) ? withoutUnread(code) : undefined),
  generateBundle(_, bundle) {
    const licence = readFileSync(new URL('../node_modules/oxc-parser/LICENSE', import.meta.url), 'utf8');
    for (const file of Object.values(bundle))
      if (file.moduleIds?.some(isReader))
        file.code = `/*! Includes a part of oxc-parser.\n\n${licence}*/\n${file.code}`;
  },
};
