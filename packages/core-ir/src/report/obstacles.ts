// Says why a value is not cached, and names the code that is the cause.
import type { Node } from '../ast.ts';
import type { ReasonCode } from '../codes.ts';
import { isSurelyComponentName } from '../guesses/names.ts';
import { factOf } from '../infer/facts.ts';
import type { Frame, Site } from '../infer/frames.ts';
import type { ModuleFacts } from '../infer/module/index.ts';
import type { Host } from '../link/host.ts';
import type { Excerpt } from '../link/summary.ts';
import type { Value } from '../lower/ir.ts';
import type { Obstacle } from '../regions/types.ts';
import { Act } from '../tables/acts.ts';
import { Trait } from '../tables/traits.ts';
import { abridge } from '../text.ts';
import {
  innermost,
  isNeedy,
  namedAfter,
  readBehind,
  readElsewhere,
  readOfComponent,
  readsRef,
  unsteadyOperand,
  wholeRead,
  writerAfter,
  writerOfOuter,
} from './causes.ts';
import { relativePath } from './paths.ts';
import { REASONS, VARIANTS } from './reasons.ts';
import type { UncachedValue } from './types.ts';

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
    const acting = (bits: Act): Value | undefined => find(({ node, id }) => node === cause && acts[id] & bits);
    const plain = this.words(reason, this.quote(cause));
    if (this.isTracked && (reason === 'live' || reason === 'volatile' || reason === 'needs-parent'))
      return { reason, ...VARIANTS.tracked };
    switch (reason) {
      case 'live':
      case 'volatile': {
        const reader = acting(Act.VOLATILE);
        return reader ? this.ofRead(reason, { frame, value: reader }) : plain;
      }
      case 'needs-parent': {
        const element = find(({ op, operands }) => op === 'element' && operands[0]?.node === cause);
        return element ? this.ofElement({ frame, value: element }, value.node) : plain;
      }
      case 'side-effect': {
        const impure = acting(Act.IMPURE);
        const writer = impure
          ? innermost({ frame, value: impure }, Act.IMPURE, this.module).value
          : writerOfOuter(frame.inference, value);
        const variant = !impure && writer?.op === 'call' ? VARIANTS.givenOuter : undefined;
        return writer ? this.words(reason, this.cite(writer.node, value.node), variant) : plain;
      }
      case 'spans-hook': {
        const hook = acting(Act.HOOK);
        const later = hook && namedAfter(frame.inference, hook, value);
        if (later) return this.words(reason, `\`${later.name}\``, VARIANTS.namesLater);
        const writer = hook && writerAfter(frame.inference, hook, value);
        if (!writer) return plain;
        return { ...plain, message: `${plain.message} ${this.cite(writer.node, value.node)} may change it.` };
      }
      case 'changed-later': {
        const named = find(({ op, operands }) => op === 'assign' && operands[0].node === cause);
        return named?.op === 'assign' ? this.words(reason, `\`${named.data.name}\``) : plain;
      }
      case 'dependency-list': {
        const made = acting(Act.RELIED_ON);
        if (!made) return plain;
        const { node } = innermost({ frame, value: made }, Act.RELIED_ON, this.module).value;
        return this.words(reason, this.cite(node, value.node), VARIANTS.reliedOn);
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
    if (value.op === 'global' && value.data.binding?.assigned)
      return this.words(reason, this.cite(value.node, start.value.node), VARIANTS.assigned);
    const here = this.cite((reason === 'live' ? value : wholeRead(value)).node, start.value.node);
    const there = readElsewhere(value, this.module);
    const words = this.words(reason, here);
    if (there) return { ...words, message: `${words.message} It reads ${this.cite(there)}.` };
    if (reason === 'live') return words;
    if (frame.inference.acts[value.id] & Act.READS_CLOCK) return { ...words, ...VARIANTS.clock };
    if (factOf(frame.inference, value).traits & Trait.RANDOM) return { ...words, ...VARIANTS.random };
    if (value.op !== 'call') return readsRef(site) ? { ...words, ...VARIANTS.ref } : words;
    return { ...words, message: words.message + this.ofCall(site) };
  }

  /** Why a call of code out of sight is not trusted. */
  private ofCall({ frame: { inference }, value }: Site): string {
    const given = unsteadyOperand(inference, value);
    const name = given?.op === 'enclose' ? `\`${given.data.binding.name}\`` : given && this.quote(given.node);
    if (given && factOf(inference, given).traits & Trait.CALL_VOLATILE) return ` So can ${name}, which it may call.`;
    if (name) return ` It works on ${name}, which can change without being replaced.`;
    const isBare = inference.acts[value.id] & Act.REREAD && value.operands.length === 1;
    return isBare ? ' It takes no argument, so it may read state of its module.' : '';
  }

  private ofElement({ frame, value }: Site, near: Node): Words {
    const [tag] = value.operands;
    const words = this.words('needs-parent', this.cite(tag.node, near));
    const handed = value.operands.filter((each) => each.op === 'global' && isSurelyComponentName(each.data.name));
    const read = [tag, ...handed].map((each) => readOfComponent(each, this.module)).find(Boolean);
    if (!read && !isNeedy(frame.inference, value, this.module))
      return { ...words, ...VARIANTS.provided, message: `${words.message} ${VARIANTS.provided.message}` };
    if (!read) return { ...words, message: `${words.message} ${VARIANTS.unseenRead.message}` };
    return { ...words, message: `${words.message} It, or a component in it, reads ${this.cite(read)}.` };
  }

  private words(reason: ReasonCode, subject: string, { message, fix }: Omit<Words, 'reason'> = REASONS[reason]): Words {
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
