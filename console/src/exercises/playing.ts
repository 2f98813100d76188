import type { AttemptView } from '../protocol';

/** What the panel gives the view of each phase. */
export interface Playing {
  attempt: AttemptView;
  origin: string;
  /** The trainee and an instructor do. Anyone else only watches. */
  mayPlay: boolean;
  disabled: boolean;
  send: (what: 'start' | 'pace' | 'hints' | 'finish', body?: object) => void;
}
