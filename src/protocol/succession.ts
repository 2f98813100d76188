import { formatList, parseList } from './orders';

// The Lista Treni as its controls list it (Disp. 52/2001 All. 3, 1.4, 2.3, 2.4). No zod: the console shares this.

export const UNDETERMINED = 'undetermined';
export const MAX_DETENTION_MINUTES = 720;

/** How much longer a train is to stay: whole minutes, or no end in sight. */
export type Extra = number | typeof UNDETERMINED;

export const DETENTION_CAUSES = ['dco-hold', 'hold-request', 'dm-delay'] as const;
export type DetentionCause = (typeof DETENTION_CAUSES)[number];

/** `withdrawn`: the DM no longer needs a hold that the DCO granted, and has yet to release. */
export const REQUEST_STATES = ['open', 'granted', 'declined', 'withdrawn'] as const;
export type RequestState = (typeof REQUEST_STATES)[number];

/** An item of `S/detentions`, such as `10231:dm-delay:5`. */
export interface ListedDetention {
  readonly train: string;
  readonly cause: DetentionCause;
  readonly minutes: Extra;
}

/** An item of `S/hold-requests`, such as `10231:open:undetermined:LAM`. */
export type HoldRequest = {
  readonly train: string;
  readonly state: RequestState;
  readonly minutes: Extra;
  /** The PdS that holds the train for it, if any does. */
  readonly heldAt?: string;
};

/** An item of `S/bound-tracks`, such as `10231:1`. */
export interface ListedTrack {
  readonly train: string;
  readonly track: string;
}

function fieldsOf(control?: string): string[][] {
  return parseList(control).map((item) => item.split(':'));
}

export function parseExtra(text = UNDETERMINED): Extra {
  return text === UNDETERMINED ? text : Number(text);
}

export function formatDetentions(items: readonly ListedDetention[]): string {
  return formatList(items.map(({ train, cause, minutes }) => `${train}:${cause}:${minutes}`));
}

export function parseDetentions(control?: string): ListedDetention[] {
  return fieldsOf(control).map(([train = '', cause, minutes]) => ({
    train,
    cause: cause as DetentionCause,
    minutes: parseExtra(minutes),
  }));
}

export function formatHoldRequests(items: readonly HoldRequest[]): string {
  return formatList(
    items.map(({ train, state, minutes, heldAt }) => [train, state, minutes, heldAt].join(':')),
  );
}

export function parseHoldRequests(control?: string): HoldRequest[] {
  return fieldsOf(control).map(([train = '', state, minutes, heldAt]) => ({
    train,
    state: state as RequestState,
    minutes: parseExtra(minutes),
    ...(heldAt && { heldAt }),
  }));
}

export function formatTracks(items: readonly ListedTrack[]): string {
  return formatList(items.map(({ train, track }) => `${train}:${track}`));
}

export function parseTracks(control?: string): ListedTrack[] {
  return fieldsOf(control).map(([train = '', track = '']) => ({ train, track }));
}
