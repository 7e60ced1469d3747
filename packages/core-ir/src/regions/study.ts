// What the steps of this phase share while they work on one function.
import type { Candidate } from '../discover/candidate.ts';
import type { Inference } from '../infer/facts.ts';
import type { ModuleFacts } from '../infer/module/index.ts';
import type { Omission } from '../infer/omissions.ts';
import type { Host } from '../link/host.ts';
import type { Settings } from '../options.ts';
import { Extents } from './extents.ts';
import type { Handlers } from './handlers.ts';
import { Accesses } from './keys/accesses.ts';
import { Captures } from './keys/captures.ts';
import { Constants } from './keys/constants.ts';
import { ExtraKeys } from './keys/extra.ts';
import { Nesting } from './nesting.ts';
import type { Outside } from './rows/outside.ts';
import type { Regions } from './types.ts';

/** A component or hook, with all that this phase is told of it. */
export interface Subject {
  candidate: Candidate;
  inference: Inference;
  module: ModuleFacts;
  settings: Settings;
  host: Host;
}

export interface Terms {
  module: ModuleFacts;
  rows: boolean;
  /** Nothing shares a slot, so that a warning names the very expression. */
  audit: boolean;
  takesProps: boolean;
  omissions: readonly Omission[];
  handlers: Handlers;
}

export class Study {
  readonly result: Regions;
  readonly extents: Extents;
  readonly nesting: Nesting;
  readonly constants: Constants;
  readonly captures: Captures;
  readonly accesses: Accesses;
  readonly extra: ExtraKeys;

  constructor(
    readonly inference: Inference,
    readonly outside: Outside | undefined,
    readonly terms: Terms,
  ) {
    const { stable } = terms.handlers;
    this.result = {
      inference,
      regions: [],
      cached: new Map(),
      uncached: new Map(),
      rechecks: [],
      handlers: new Set(stable.size > 0 ? inference.unit.values.filter((value) => stable.has(value)) : []),
      lists: [],
      loops: new Map(),
    };
    this.extents = new Extents(inference, outside, stable);
    this.nesting = new Nesting(inference.unit);
    this.constants = new Constants(this);
    this.captures = new Captures(this);
    this.accesses = new Accesses(inference);
    this.extra = new ExtraKeys(this);
  }
}
