import type { CabInput, CabView, Injection } from '../protocol/cab';
import type { Text } from '../protocol/text';

/** A command as the wire has it, less its id. */
export interface TrainCommand {
  readonly type: string;
  readonly train: string;
  readonly [param: string]: string | number | readonly string[];
}

/** All that a simulated train has of the centre. */
export interface Radio {
  /** A train sends nothing while its link is down, and gives its data and its state afresh when it comes up. */
  isUp(train: string): boolean;
  /** Delivers in order, and answers nothing: a driver who sees no effect in the controls calls again. */
  send(role: 'train' | 'driver', command: TrainCommand): void;
  /** The control `train/N/<kind>`, as last heard. */
  control(train: string, kind: string): string | undefined;
}

export const NO_RADIO: Radio = { isUp: () => false, send: () => undefined, control: () => undefined };

/** How people reach the simulated trains. `World.cabs` is one. */
export interface Cabs {
  /** The numbers of the trains on the line. */
  numbers(): string[];
  view(train: string): CabView | undefined;
  /** Each of these returns why nothing was done, if nothing was. */
  apply(train: string, input: CabInput): Text | undefined;
  inject(injection: Injection): Text | undefined;
}
