import type { Program } from '@automemo/core-ir';
import { parse as parseWithBabel } from '@babel/parser';
import { babelOptionsOf } from '../../../packages/transform/src/syntax.ts';
import type { SourceFile } from '../files.ts';

export const parse = ({ name, text }: SourceFile): Program => parseWithBabel(text, babelOptionsOf(text, name)).program;
