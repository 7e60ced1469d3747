// A file whose only functions are arrows without braces fits both layouts, but the two spell a function's body
// differently. There, what would be a body is written as an expression, which they spell alike:
//   { const $ = useCache(2); run(); return x; }   ->   (($) => (run(), x))(useCache(2))
import type { Statement } from '@automemo/core-ir';
import type { Encoder } from './nodes.ts';
import { ARRAY, FALSE } from './reader.ts';
import { NONE, struct, tags } from './writer.ts';

export function writeAsExpression(encoder: Encoder, [first, ...rest]: readonly Statement[]): void {
  const { out } = encoder;
  switch (first.kind) {
    case 'return':
      return encoder.expression(first.value);
    case 'block':
      return writeAsExpression(encoder, [...first.body, ...rest]);
    case 'expression':
      out.add(tags(14).concat(struct(2)));
      out.count(2);
      encoder.expression(first.expression);
      return writeAsExpression(encoder, rest);
    case 'declare':
      out.add(tags(12).concat(struct(5), 0, tags(3, 19), struct(8), 0));
      out.count(first.declarators.length);
      for (const { target } of first.declarators) encoder.pattern(target);
      out.add(tags(2));
      writeAsExpression(encoder, rest);
      out.add([FALSE, FALSE, NONE, NONE]);
      return encoder.arguments(first.declarators.map(({ init }) => init ?? { kind: 'undefined' }));
    case 'if': {
      // With none of the author's statements in it, an `if` either returns or only assigns.
      const returns = first.body.at(-1)?.kind === 'return';
      if (!returns) out.add(tags(14).concat(struct(2), ARRAY + 2));
      out.add(tags(11).concat(struct(4)));
      encoder.expression(first.test);
      writeAsExpression(encoder, [...first.body, { kind: 'return', value: { kind: 'undefined' } }]);
      if (!returns) encoder.expression({ kind: 'undefined' });
      return writeAsExpression(encoder, rest);
    }
    case 'original':
      throw new Error('An arrow without braces has no statements.');
  }
}
