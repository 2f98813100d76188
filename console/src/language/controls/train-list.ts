import {
  parseDetentions,
  parseHoldRequests,
  parseTracks,
  UNDETERMINED,
  type DetentionCause,
  type Extra,
  type RequestState,
  type Text,
} from '../../protocol';
import { joined, text } from '../text';
import { listing, naming, resting, type Wordings } from './wording';

const CAUSES: Record<DetentionCause, Text> = {
  'dco-hold': text('held by the DCO', 'trattenuto dal DCO'),
  'hold-request': text("held at a DM's request", 'trattenuto su richiesta di un DM'),
  'dm-delay': text('extra delay', 'ritardo aggiuntivo'),
};

const REQUEST_STATES: Record<RequestState, Text> = {
  open: text('awaits the DCO', 'in attesa del DCO'),
  granted: text('granted', 'accolta'),
  declined: text('declined', 'rifiutata'),
  withdrawn: text('withdrawn, still held', 'ritirata, ancora trattenuto'),
};

export function extraText(minutes: number | string): Text {
  return minutes === UNDETERMINED ? text('undetermined', 'indeterminato') : text(`${minutes} min`);
}

export function sideText(side: string): Text {
  return side === 'both' ? text('both sides', 'entrambi i lati') : text(`side ${side}`, `lato ${side}`);
}

export function detentionText({ cause, minutes }: { cause: DetentionCause; minutes: Extra }): Text {
  return joined([CAUSES[cause], extraText(minutes)], ', ');
}

export function requestText({ state, minutes }: { state: RequestState; minutes: Extra }): Text {
  return joined([extraText(minutes), REQUEST_STATES[state]], ', ');
}

function byTrain<Item extends { train: string }>(
  parse: (control: string) => Item[],
  word: (item: Item) => Text,
): (item: string) => Text {
  return (item) =>
    joined(
      parse(item).flatMap((each) => [text(each.train), word(each)]),
      ': ',
    );
}

export const LIST_CONTROLS = {
  'bound-tracks': listing(
    text('Tracks given', 'Binari assegnati'),
    byTrain(parseTracks, ({ track }) => text(`track ${track}`, `binario ${track}`)),
  ),
  'hold-requests': listing(
    text('Requests to hold', 'Richieste di trattenimento'),
    byTrain(parseHoldRequests, requestText),
  ),
  detentions: listing(text('Trains kept here', 'Treni trattenuti'), byTrain(parseDetentions, detentionText)),
} satisfies Wordings;

export const SIDE_CONTROLS = {
  departures: naming(text('Departures, side', 'Partenze, lato')),
  'bound-order': naming(text('Bound order, side', 'Successione vincolata, lato')),
  'auto-consent': resting(text('Automatic consents, side', 'Consensi automatici, lato'), {
    on: text('on', 'attivi'),
    suspended: text('suspended', 'sospesi'),
  }),
} satisfies Wordings;
