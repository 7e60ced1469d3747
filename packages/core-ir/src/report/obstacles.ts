// Says why a value is not cached, and names the code that is the cause.
import type { Node } from '../ast.ts';
import { factOf } from '../infer/facts.ts';
import type { ModuleFacts } from '../infer/module.ts';
import type { Value } from '../lower/ir.ts';
import { abridge } from '../plan/print.ts';
import type { Obstacle } from '../regions/types.ts';
import type { Excerpt } from '../summaries/types.ts';
import { HOOK, IMPURE, RANDOM, READS_CLOCK, VOLATILE } from '../tables/knowledge.ts';
import {
  type Frame,
  innermost,
  readBehind,
  readElsewhere,
  readOfComponent,
  readsRef,
  type Site,
  writerAfter,
  writerOfOuter,
} from './causes.ts';
import { relativePath } from './paths.ts';
import { type ReasonCode, REASONS, VARIANTS } from './reasons.ts';
import type { Host, UncachedValue } from './types.ts';

type Words = Pick<UncachedValue, 'reason' | 'message' | 'fix'>;

export class Obstacles {
  constructor(
    private readonly module: ModuleFacts,
    private readonly host: Host,
    private readonly isTracked: boolean,
  ) {}

  explain(frame: Frame, value: Value, { reason, cause }: Obstacle): Words {
    const { unit, acts } = frame.inference;
    const find = (test: (each: Value) => unknown): Value | undefined => unit.values.find(test);
    const acting = (bits: number): Value | undefined => find(({ node, id }) => node === cause && acts[id] & bits);
    const plain = this.words(reason, this.quote(cause));
    if (this.isTracked && (reason === 'live' || reason === 'volatile' || reason === 'needs-parent'))
      return { reason, ...VARIANTS.tracked };
    switch (reason) {
      case 'live':
      case 'volatile': {
        const reader = acting(VOLATILE);
        return reader ? this.ofRead(reason, { frame, value: reader }) : plain;
      }
      case 'needs-parent': {
        const element = find(({ op, operands }) => op === 'element' && operands[0]?.node === cause);
        return element ? this.ofElement({ frame, value: element }, value.node) : plain;
      }
      case 'side-effect': {
        const writer = acting(IMPURE) ?? writerOfOuter(frame.inference, value);
        const site = writer && innermost({ frame, value: writer }, IMPURE, this.module);
        return site ? this.words(reason, this.cite(site.value.node, value.node)) : plain;
      }
      case 'spans-hook': {
        const hook = acting(HOOK);
        const writer = hook && writerAfter(frame.inference, hook, value);
        if (!writer) return plain;
        return { ...plain, message: `${plain.message} ${this.cite(writer.node, value.node)} may change it.` };
      }
      case 'changed-later': {
        const named = find(({ op, operands }) => op === 'assign' && operands[0].node === cause);
        return named?.op === 'assign' ? this.words(reason, `\`${named.data.name}\``) : plain;
      }
      case 'new-input':
        return cause === value.node ? { reason, ...VARIANTS.restInRow } : plain;
      default:
        return plain;
    }
  }

  private ofRead(reason: ReasonCode, start: Site): Words {
    const site = readBehind(start, this.module);
    const { frame, value } = site;
    if (value.op === 'element' && !value.data.host) return this.ofElement(site, start.value.node);
    const here = this.cite(value.node, start.value.node);
    const there = readElsewhere(value, this.module);
    const words = this.words(reason, here);
    if (there) return { ...words, message: `${words.message} It reads ${this.cite(there)}.` };
    if (reason === 'live') return words;
    if (frame.inference.acts[value.id] & READS_CLOCK) return { ...words, ...VARIANTS.clock };
    if (factOf(frame.inference, value).traits & RANDOM) return { ...words, ...VARIANTS.random };
    return readsRef(site) ? { ...words, ...VARIANTS.ref } : words;
  }

  private ofElement({ value: { operands } }: Site, near: Node): Words {
    const [tag] = operands;
    const words = this.words('needs-parent', this.cite(tag.node, near));
    const read = readOfComponent(tag, this.module);
    if (!read) return { ...words, message: `${words.message} ${VARIANTS.unseenRead.message}` };
    return { ...words, message: `${words.message} It, or a component in it, reads ${this.cite(read)}.` };
  }

  private words(reason: ReasonCode, subject: string): Words {
    const { message, fix } = REASONS[reason];
    return { reason, message: message.replace('`{}`', () => subject), fix };
  }

  private quote(node: Node): string {
    return `\`${node.type === 'Identifier' ? node.name : abridge(this.host.text(node))}\``;
  }

  /** With its place, unless that is the line on which `near` starts. Another file is named as an import would. */
  private cite(cause: Node | Excerpt, near?: Node): string {
    const { host } = this;
    if ('type' in cause) {
      const { line } = host.locate(cause).start;
      return this.quote(cause) + (near && host.locate(near).start.line === line ? '' : ` (line ${line})`);
    }
    return `\`${abridge(cause.text)}\` (${relativePath(host.filename, cause.file)}:${cause.line})`;
  }
}
