import type { CabInput, CabView } from './cab';
import type { CommandMessage } from './events';
import type { TrainKind } from './names';
import type { Outcome } from './outcome';

// How people reach the cabs. It needs no zod, so that the console can import it.

export const CAB_NAMESPACE = '/cab';
export const CAB_FRAME_MS = 200;

export interface RunningTrain {
  readonly train: string;
  readonly kind: TrainKind;
  readonly km: number;
  readonly speedKmh: number;
  readonly nextStop: string | null;
  /** The name of the person who drives it. */
  readonly driver: string | null;
}

export interface CabFrame {
  /** Those that are open to this token. */
  readonly trains: readonly RunningTrain[];
  /** Null while the watched train is not on the line. */
  readonly view: CabView | null;
  /** Whether this socket drives the watched train. */
  readonly isDriving: boolean;
}

type Ack = (outcome: Outcome) => void;

export interface CabClientEvents {
  watch: (request: { area: string; train?: string }, ack: Ack) => void;
  input: (request: { area: string; train: string } & CabInput, ack: Ack) => void;
  /** A driver's command, from whoever has the cab. */
  command: (command: CommandMessage, ack: Ack) => void;
}

export interface CabServerEvents {
  cab: (frame: CabFrame) => void;
}
