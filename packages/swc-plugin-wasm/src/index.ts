// The plugin's entry, which shim.wat calls once. Unless it finishes with a result, SWC keeps its input.
import { compile, isOwnSource, type Program, resolveOptions } from '@automemo/core-ir';
import { applyPlan } from './apply.ts';
import { FINISH } from './calls.ts';
import { type DecodedProgram, decodeProgram } from './decode/modules.ts';
import { fail, hostOf, readFilename, readOptions, warn } from './host.ts';
import { bytes, read } from './reader.ts';

const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

function transform(address: number, length: number, unresolvedMark: number): void {
  // SWC strips the types, so nothing checks them afterwards.
  const settings = { ...resolveOptions(readOptions()), keepTypes: false };
  // The plugin has no parser for the runtime's source.
  if (settings.inlineRuntime)
    throw new Error(
      'automemo: the SWC plugin cannot serve "inlineRuntime". Use automemo/babel, a bundler plugin or `automemo build`.',
    );
  const filename = readFilename();
  if (!isOwnSource(filename, settings)) return;
  const giveUp = (reason: string): void => warn(`automemo: ${filename} is left as it is: ${reason}`);
  const rewind = (): void => read(address, length);
  rewind();
  const input = bytes;
  let program: DecodedProgram | undefined;
  try {
    program = decodeProgram();
    const { plan } = compile(program as unknown as Program, settings, hostOf(filename, rewind));
    if (!plan) return;
    const output = applyPlan(input, program, plan, unresolvedMark);
    callHost(FINISH, output.bytes.buffer, output.length);
  } catch (error) {
    if (error instanceof RangeError) return giveUp('it is nested too deeply.');
    if (program) throw error;
    giveUp(`the plugin knows the AST of SWC 1.15 and 1.16, and this is another (${messageOf(error)}).`);
  }
}

Object.assign(globalThis, {
  entry(address: number, length: number, unresolvedMark: number): void {
    try {
      transform(address, length, unresolvedMark);
    } catch (error) {
      fail(messageOf(error));
    }
  },
});
