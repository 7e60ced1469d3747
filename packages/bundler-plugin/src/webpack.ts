import type { Options } from '@automemo/core-ir';
import { ruleFor } from './rule.ts';

interface Compiler {
  options: { module: { rules: unknown[] } };
}

export default function automemo(options?: Options): { apply(compiler: Compiler): void } {
  const rule = ruleFor(options);
  return { apply: (compiler) => void compiler.options.module.rules.push(rule) };
}
