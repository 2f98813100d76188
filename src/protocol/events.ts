import type { Checked } from './checks';
import type { Controls, ControlsPush } from './controls';
import type { Outcome } from './outcome';

/** How often the server tells every socket that it is alive. */
export const PULSE_MS = 1000;
/** A socket that has ever answered a pulse with `heard` is closed once it leaves this many unanswered. */
export const MAX_UNHEARD_PULSES = 8;

export interface CommandMessage {
  area: string;
  id: string;
  type: string;
  [parameter: string]: string | number | readonly string[];
}

/** `controls` is absent when catching up: what was missed has just arrived as a push. */
export type Subscribed = { seq: number; time: string; controls?: Controls };

export interface Pulse {
  time: string;
  /** The areas that can take commands and whose controls are current. */
  ready: string[];
  /** The time of each area whose clock is not the server's. Absent if there is none. */
  clocks?: Record<string, string>;
}

export interface ClientEvents {
  heard: () => void;
  subscribe: (request: { area: string; after?: number }, ack: (answer: Subscribed | Outcome) => void) => void;
  unsubscribe: (request: { area: string }, ack: (answer: { area: string } | Outcome) => void) => void;
  command: (command: CommandMessage, ack: (outcome: Outcome) => void) => void;
  check: (request: { area: string; commands: object[] }, ack: (answer: Checked | Outcome) => void) => void;
}

export interface ServerEvents {
  controls: (push: ControlsPush) => void;
  pulse: (pulse: Pulse) => void;
}
