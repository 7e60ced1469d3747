import type { Options } from '@automemo/core-ir';
import { BISECT_RUN } from '@automemo/transform';
import { ruleFor } from './rule.ts';

interface Compiler {
  options: { cache?: unknown; module: { rules: unknown[] } };
}

export default function automemo(options?: Options): { apply(compiler: Compiler): void } {
  const rule = ruleFor(options);
  return {
    apply(compiler) {
      // The first rule's loader runs last, so other `pre` loaders, such as Storybook's docgen, read the source.
      compiler.options.module.rules.unshift(rule);
      if (BISECT_RUN) compiler.options.cache = false;
    },
  };
}
