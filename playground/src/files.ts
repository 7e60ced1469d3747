// The files in the editor. They share one folder, and the first is the app's entry.
export interface SourceFile {
  name: string;
  text: string;
}

export interface Example {
  id: string;
  title: string;
  /** What to do, and what that shows. */
  point: string;
  files: SourceFile[];
}

export const FILE_NAME = /^\w[\w.-]{0,60}\.[jt]sx?$/;
export const MOST_FILES = 50;

const EXTENSIONS = ['', '.tsx', '.ts', '.jsx', '.js'];

/** The file that an import names. As in TypeScript, `./a.js` may stand for `a.ts`. */
export function resolveImport(source: string, names: readonly string[]): string | undefined {
  if (!source.startsWith('./')) return undefined;
  const path = source.slice(2);
  const typed = ['.ts', '.tsx'].map((extension) => path.replace(/\.jsx?$/, extension));
  return [...EXTENSIONS.map((extension) => path + extension), ...typed].find((name) => names.includes(name));
}
