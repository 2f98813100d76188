import type { Role } from '../protocol/actor';
import type { Disturbance } from '../protocol/disturbances';
import type { Trainee } from '../protocol/exercises';
import type { Text } from '../protocol/text';

// An exercise as the record keeps it. It is plain JSON, and its shape is part of the stored format.

export type CommandFields = { readonly type: string } & Readonly<Record<string, string>>;

/** The values that each parameter or control may have. */
export type Allowed = Readonly<Record<string, readonly string[]>>;

export interface CommandPattern {
  readonly type: string;
  readonly params: Allowed;
}

/** It holds when all of its parts do. */
export interface Trigger {
  /** The ids of steps and objectives that must all have happened, and of those of which none may have. */
  readonly after?: readonly string[];
  readonly before?: readonly string[];
  /** With a command, these are read as they stood just before it. */
  readonly when?: Allowed;
  readonly unless?: Allowed;
  /** The trainee gives one of these. */
  readonly command?: readonly CommandPattern[];
}

export interface Timed extends Trigger {
  /** Not sooner than this after the start. */
  readonly atMs?: number;
  /** This long after the trigger first held. */
  readonly waitMs?: number;
}

export interface Colleague {
  readonly role: Role;
  readonly command: CommandFields;
  readonly text: string;
}

export interface ScriptStep extends Timed {
  readonly id: string;
  /** It has no trigger, and is taken before the briefing. */
  readonly isSetup: boolean;
  readonly effect?: Disturbance;
  readonly colleague?: Colleague;
  readonly from?: Text;
  readonly says?: Text;
}

interface Marked extends Trigger {
  readonly id: string;
  readonly title: Text;
  readonly clause?: string;
  readonly points: number;
}

export interface Objective extends Marked {
  readonly hint?: Text;
  /** It can be met sooner, but the trainee is not shown it until these have happened. */
  readonly shownAfter?: readonly string[];
  /** Counted from the last of `after`, or from the start. */
  readonly withinMs?: number;
}

export interface Penalty extends Marked {
  /** It counts even if the rules refused the command. */
  readonly attempted: boolean;
  readonly fails: boolean;
}

export interface Move extends Timed {
  readonly text: string;
  readonly give: CommandFields;
}

export interface Exercise {
  readonly id: string;
  readonly title: Text;
  readonly teaches: Text;
  readonly briefing: Text;
  readonly trainee: Trainee;
  /** The PdS whose DM nobody simulates. */
  readonly unattended: readonly string[];
  readonly timeLimitMs: number;
  readonly passMark: number;
  readonly costs: { readonly hint: number; readonly refusal: number };
  readonly script: readonly ScriptStep[];
  readonly objectives: readonly Objective[];
  readonly penalties: readonly Penalty[];
  readonly solution: readonly Move[];
}

/** A wrong way to play, and the marks that it must lose. */
export interface Mistake {
  readonly name: string;
  readonly moves: readonly Move[];
  readonly loses: readonly string[];
}

/** In `loses`, it stands for any number of refused commands. */
export const REFUSALS = 'refusals';
