import type { Program } from '../ast.ts';
import type { Settings } from '../options.ts';
import type { ModuleSummary } from './types.ts';

export function summariseModule({ body }: Program, _settings: Settings, _filename: string): ModuleSummary {
  const stars = body.flatMap((node) => (node.type === 'ExportAllDeclaration' ? node.source.value : []));
  return { exports: new Map(), stars, shared: [] };
}
