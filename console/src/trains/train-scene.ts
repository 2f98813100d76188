import type { LineIndex } from '../line/line-index';
import type { TrainOnLine } from '../line/trains';
import type { CommandEntry } from '../offers/scene';
import type { Actor } from '../protocol';
import type { TrainControls } from '../state/train-store';

/** One train as one operator sees it now. */
export interface TrainScene {
  line: LineIndex;
  actor: Actor;
  /** Those open to the operator's role. */
  commands: readonly CommandEntry[];
  controls: TrainControls;
  /** Undefined while the describer does not have it. */
  described: TrainOnLine | undefined;
}
