import type { Station } from '../../line/model';
import type { Control } from './control';
import type { Deed, Scene } from './scene';

type Expected = Readonly<Record<string, readonly string[]>>;

/** What a scenario must find where an invariant was broken: some controls, or its last command refused. */
export type SafeOutcome = { readonly expect: Expected; readonly or?: Expected } | 'refused';

export interface Invariant {
  readonly name: string;
  /** Of Disp. 52/2001 All. 1. */
  readonly clause: string;
  readonly says: string;
  /** For what must hold of a state. It is asked about each PdS that a moment may have changed. */
  readonly atStation?: (scene: Scene, station: Station, given: Given) => void;
  /** For what must hold of a change. */
  readonly onChange?: (scene: Scene, given: Given) => void;
  readonly onDeed?: (scene: Scene, deed: Deed, given: Given) => void;
}

export class Breach extends Error {
  constructor(
    readonly invariant: string,
    message: string,
    readonly safe?: SafeOutcome,
  ) {
    super(message);
  }
}

/** Opens each case to which an invariant applies, and counts them. */
export class Given {
  count = 0;

  constructor(readonly invariant: Invariant) {}

  /** A control that shows something permissive, and would be safe showing `otherwise`. */
  shown(control: Control, ...otherwise: string[]): Case {
    this.count++;
    return new Case(this.invariant, { control, otherwise });
  }

  /** A control that has just changed, and would have been safe as it was. */
  change(control: Control): Case {
    this.count++;
    return new Case(this.invariant, { control });
  }

  /** A command that has just been given, and would have been safe refused. */
  command(deed: Deed): Case {
    this.count++;
    return new Case(this.invariant, { deed });
  }
}

type Premise =
  { readonly control: Control; readonly otherwise?: readonly string[] } | { readonly deed: Deed };

/** Each method throws a `Breach` unless what it asks holds. */
export class Case {
  constructor(
    private readonly invariant: Invariant,
    private readonly premise: Premise,
  ) {}

  needs(control: Control, ...allowed: string[]): void {
    if (allowed.includes(control.value)) return;
    this.fails(`${control.key} is ${control.value}`, { [control.key]: allowed });
  }

  /** At the moment before. */
  needed(control: Control, ...allowed: string[]): void {
    if (!allowed.includes(control.before)) this.fails(`${control.key} was ${control.before}`);
  }

  fails(circumstance: string, or?: Expected): never {
    const { invariant, premise } = this;
    if ('deed' in premise) {
      const { type, role } = premise.deed;
      throw new Breach(
        invariant.name,
        `${type} from the ${role} took effect while ${circumstance}`,
        'refused',
      );
    }
    const { key, before, value } = premise.control;
    const fact = premise.otherwise ? `${key} is ${value}` : `${key} went from ${before} to ${value}`;
    const expect = { [key]: premise.otherwise ?? [before] };
    throw new Breach(invariant.name, `${fact} while ${circumstance}`, { expect, or });
  }
}
