import type { Options } from '@automemo/core-ir';
import { ruleFor } from './rule.ts';

interface Compiler {
  options: { module: { rules: unknown[] } };
}

export default function automemo(options?: Options): { apply(compiler: Compiler): void } {
  const rule = ruleFor(options);
  // The first rule's loader runs last, so other `pre` loaders, such as Storybook's docgen, read the source.
  return { apply: (compiler) => void compiler.options.module.rules.unshift(rule) };
}
