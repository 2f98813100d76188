import type { Itinerary } from './itinerary';

/** Time that a train is to lose at one of its stops or, without a place, wherever it can first stop. */
export interface Hold {
  readonly ms: number;
  readonly place?: string;
}

/** Plain JSON. Its shape is part of the stored format. */
export interface HoldsState {
  readonly pending: readonly Hold[];
  /** From when it would have been free to leave. */
  readonly serving?: { readonly from: number; readonly until: number };
}

/** The delays that have been injected into a train. */
export class Holds {
  constructor(
    private readonly itinerary: Itinerary,
    public state: HoldsState = { pending: [] },
  ) {}

  get mustBrake(): boolean {
    return this.state.pending.some(({ place }) => place === undefined);
  }

  heldUntil(now: number): number | undefined {
    const { serving } = this.state;
    return serving && serving.until > now ? serving.until : undefined;
  }

  add(hold: Hold): void {
    this.state = { ...this.state, pending: [...this.state.pending, hold] };
  }

  /** To be called while the train stands. Each hold adds to the time for which it would have stood anyway. */
  serve(now: number): void {
    const { itinerary, state } = this;
    if (state.pending.length === 0) return;
    const due = state.pending.filter(
      ({ place }) => place === undefined || place === itinerary.standsAt?.place,
    );
    if (due.length === 0) return;
    const free = Math.max(now, itinerary.standsUntil);
    const from = state.serving && state.serving.until > now ? state.serving.from : free;
    itinerary.standsUntil = due.reduce((time, { ms }) => time + ms, free);
    this.state = {
      pending: state.pending.filter((hold) => !due.includes(hold)),
      serving: { from, until: itinerary.standsUntil },
    };
  }

  withdraw(): void {
    const { serving } = this.state;
    if (serving?.until === this.itinerary.standsUntil) this.itinerary.standsUntil = serving.from;
    this.state = { pending: [] };
  }
}
