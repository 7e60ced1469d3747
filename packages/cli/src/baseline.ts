import { existsSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import type { Diagnostic } from '@automemo/core-ir';
import { causeOf, UsageError } from './errors.ts';
import { slashed } from './paths.ts';
import { readText } from './read.ts';
import { writeWhole } from './write.ts';

const VERSION = 1;

/** It holds no position, so that it survives moved lines, and no message, so that it survives new wording. */
interface Entry {
  /** From the baseline's folder. */
  file: string;
  function: string;
  code: string;
  /** The code that the message quotes. */
  subject: string;
  count: number;
}

const keyOf = (entry: Entry): string => JSON.stringify([entry.file, entry.function, entry.code, entry.subject]);

type Kind = [words: string, test: (value: unknown) => boolean];

const TEXT: Kind = ['text', (value) => typeof value === 'string'];
const TOP: Record<string, Kind> = {
  version: [`the number ${VERSION}`, (value) => value === VERSION],
  findings: ['a list', Array.isArray],
};
const ENTRY: Record<keyof Entry, Kind> = {
  file: TEXT,
  function: TEXT,
  code: TEXT,
  subject: TEXT,
  count: ['a whole number', Number.isInteger],
};

/** Fields beside the known ones are allowed. Where one is missing, they are named, since one may be it mistyped. */
function checkFields(value: unknown, kinds: Record<string, Kind>, name: string): void {
  if (typeof value !== 'object' || !value || Array.isArray(value)) throw new Error(`${name} must be an object.`);
  const fields = new Map(Object.entries(value));
  for (const [field, [words, test]] of Object.entries(kinds)) {
    if (test(fields.get(field))) continue;
    if (fields.has(field)) throw new Error(`"${field}" of ${name} must be ${words}.`);
    const unknown = [...fields.keys()].filter((each) => !Object.hasOwn(kinds, each)).slice(0, 3);
    throw new Error(`${name} has no "${field}"${unknown.length > 0 ? `, but has "${unknown.join('", "')}"` : ''}.`);
  }
}

function readEntries(file: string): Entry[] {
  try {
    const content = JSON.parse(readText(file).text);
    const { version, findings } = content ?? {};
    if (typeof version === 'number' && version !== VERSION) {
      throw new Error(`it has version ${version}, and this automemo reads version ${VERSION}.`);
    }
    checkFields(content, TOP, 'the file');
    for (const [index, entry] of findings.entries()) checkFields(entry, ENTRY, `findings[${index}]`);
    return findings;
  } catch (error) {
    throw new UsageError(`cannot read the baseline ${file}: ${causeOf(error)}`);
  }
}

/** The findings that a project has accepted, set against those of this run. */
export class Baseline {
  readonly #file: string;
  readonly #accepted = new Map<string, Entry>();
  readonly #found = new Map<string, Entry>();
  readonly #checked = new Set<string>();

  constructor(file: string, mayBeMissing: boolean) {
    this.#file = file;
    if (existsSync(file)) for (const entry of readEntries(file)) this.#accepted.set(keyOf(entry), entry);
    else if (!mayBeMissing) throw new UsageError(`the baseline ${file} does not exist. Add --update to write it.`);
  }

  /** Records the findings of one source file, and gives those that are new. */
  sift(source: string, findings: Diagnostic[]): Diagnostic[] {
    const file = slashed(relative(dirname(this.#file), source));
    this.#checked.add(file);
    return findings.filter(({ function: name, code, message }) => {
      const subject = /`(.*)`/s.exec(message)?.[1].replaceAll(/\s+/g, '') ?? '';
      const first = { file, function: name, code, subject, count: 0 };
      const key = keyOf(first);
      const entry = this.#found.get(key) ?? first;
      this.#found.set(key, entry);
      return ++entry.count > (this.#accepted.get(key)?.count ?? 0);
    });
  }

  /** How many accepted findings are gone from the files that were checked. */
  get fixed(): number {
    return [...this.#accepted]
      .filter(([, { file }]) => this.#checked.has(file))
      .reduce((total, [key, { count }]) => total + Math.max(0, count - (this.#found.get(key)?.count ?? 0)), 0);
  }

  /** Files that this run did not check keep their entries, for as long as they exist. */
  write(): void {
    const kept = [...this.#accepted.values()].filter(
      ({ file }) => !this.#checked.has(file) && existsSync(resolve(dirname(this.#file), file)),
    );
    const findings = [...kept, ...this.#found.values()].sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
    writeWhole(this.#file, `${JSON.stringify({ version: VERSION, findings }, null, 2)}\n`);
  }
}
