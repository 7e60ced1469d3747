import { type Diagnostic, type DiagnosticCode, DIAGNOSTICS, type Position, resolveOptions } from '@automemo/core-ir';
import { SourceError, transform } from '@automemo/transform';
import { type Comment, isSuppressed } from './suppressions.ts';

// The few parts of ESLint's interface that are used, so that the package's types do not need ESLint installed.
interface Context {
  filename: string;
  sourceCode: { text: string; getAllComments(): Comment[] };
  settings: Record<string, unknown>;
  report(problem: {
    loc: Record<'start' | 'end', Omit<Position, 'offset'>>;
    messageId: string;
    data: Record<string, string>;
  }): void;
}

interface Rule {
  meta: { type: 'problem' | 'suggestion'; docs: { description: string }; schema: []; messages: Record<string, string> };
  create(context: Context): { Program(): void };
}

interface Plugin {
  meta: { name: string };
  rules: Record<string, Rule>;
}

interface Config {
  name: string;
  plugins: Record<string, Plugin>;
  rules: Record<string, 'error' | 'warn'>;
}

/** ESLint hands every rule the same `sourceCode`, so all of them share one analysis of a file. */
const analyses = new WeakMap<object, { options: unknown; diagnostics: Diagnostic[] }>();

function analyse({ filename, sourceCode, settings }: Context): Diagnostic[] {
  const options = resolveOptions(settings.automemo);
  try {
    return transform(sourceCode.text, { ...options, filename, noEmit: true, panicThreshold: 'none' }).diagnostics;
  } catch (error) {
    // ESLint's parser has read the file, so it is in a language that the compiler does not read, such as Vue or MDX.
    if (error instanceof SourceError) return [];
    throw error;
  }
}

function diagnosticsOf(context: Context): Diagnostic[] {
  const options = context.settings.automemo;
  let analysis = analyses.get(context.sourceCode);
  if (!analysis || analysis.options !== options) {
    analysis = { options, diagnostics: analyse(context) };
    analyses.set(context.sourceCode, analysis);
  }
  return analysis.diagnostics;
}

function ruleFor(code: DiagnosticCode): Rule {
  const { severity, title } = DIAGNOSTICS[code];
  return {
    meta: {
      type: severity === 'advice' ? 'suggestion' : 'problem',
      docs: { description: title },
      schema: [],
      messages: { found: '{{message}} {{cost}} {{fix}}' },
    },
    create: (context) => ({
      Program() {
        for (const { code: found, loc, message, fix } of diagnosticsOf(context)) {
          if (found === code && !isSuppressed(code, loc.start.line, context.sourceCode.getAllComments()))
            context.report({ loc, messageId: 'found', data: { message, cost: DIAGNOSTICS[code].cost, fix } });
        }
      },
    }),
  };
}

const codes = Object.keys(DIAGNOSTICS) as DiagnosticCode[];
const recommended: Config = {
  name: 'automemo/recommended',
  plugins: {},
  // An error here is what fails `automemo check`.
  rules: Object.fromEntries(
    codes.map((code) => [`automemo/${code}`, DIAGNOSTICS[code].severity === 'advice' ? 'warn' : 'error']),
  ),
};

const plugin: Plugin & { configs: { recommended: Config } } = {
  meta: { name: 'automemo' },
  rules: Object.fromEntries(codes.map((code) => [code, ruleFor(code)])),
  configs: { recommended },
};
recommended.plugins.automemo = plugin;

export default plugin;
