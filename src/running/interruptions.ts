import { blockAt, closed, isClosedAt } from '../block/block';
import { outOfService, spanFrom } from '../block/span';
import type { Block, LinePoint } from '../line/model';
import { isAmongFirst, serial, shortText } from '../messages/params';
import { lastIn, nextIn } from '../messages/store';
import type { Interruption } from '../protocol/running';
import { command } from '../rules/command';
import { condition, type Request } from '../rules/condition';
import { forEach, type Feature } from '../rules/feature';
import { linePoint, station, type AtLinePoint } from '../rules/params';
import { CENTRE, slot, type AreaState, type Watched } from '../rules/state';
import { centreList } from './list';
import { ends, starts } from './params';
import { endsInFuture, periodOf, type Period } from './period';

// When a line goes out of service the DCO is asked what for, or which planned interruption it is (All. 2, 3.1).

const INTERRUPTIONS = 'All. 2, 3.1';
const SERIES = 'interruptions';
const PLANNERS = ['dco', 'roc', 'dci'] as const;

const interruptions = centreList<Interruption>('interruptions');
/** The interruption that a block is out of service for. */
const reasonFor = slot<Watched, string | undefined>('interruption-of', undefined);

type OnInterruption = { readonly interruption: string };

function setReason(state: AreaState, { id, watchers }: Block, interruption: string | undefined): void {
  reasonFor.set(state, { id, watchers: [...watchers, CENTRE] }, interruption);
}

function explain(
  { state, linePoint }: Request<AtLinePoint>,
  id: string,
  news: Partial<Interruption> = {},
): void {
  for (const block of spanFrom(state, linePoint).blocks)
    if (closed.get(state, block)) setReason(state, block, id);
  interruptions.set(
    state,
    interruptions.get(state).map((each) => (each.id === id ? { ...each, ...news, underWay: true } : each)),
  );
}

function enter(request: Request<AtLinePoint & Period & { text: string }>, planned: boolean): string {
  const { state, station, linePoint, text } = request;
  const { starts, ends = starts } = periodOf(request);
  const id = String(nextIn(state, SERIES));
  interruptions.add(state, {
    id,
    station: station.code,
    linePoint: linePoint.name,
    planned,
    underWay: false,
    starts,
    ends,
    text,
  });
  return id;
}

function awaited({ state, interruption }: Request<OnInterruption>): Interruption | undefined {
  return interruptions.get(state).find(({ id, underWay }) => id === interruption && !underWay);
}

const stillPlanned = condition<OnInterruption>(
  'interruption-not-planned',
  INTERRUPTIONS,
  (request) =>
    !awaited(request) && {
      en: `Interruption ${request.interruption} is under way or over.`,
      it: `L'interruzione ${request.interruption} è in atto o conclusa.`,
    },
);

const ofThatLine = condition<OnInterruption & AtLinePoint>(
  'interruption-elsewhere',
  INTERRUPTIONS,
  (request) => {
    const { state, linePoint } = request;
    const planned = awaited(request);
    const end = planned && state.line.stations.get(planned.station)?.linePoints.get(planned.linePoint);
    return (
      planned !== undefined &&
      !(end && spanFrom(state, linePoint).blocks.includes(blockAt(end))) && {
        en: `Interruption ${planned.id} is planned for another line: ${planned.linePoint} of ${planned.station}.`,
        it: `L'interruzione ${planned.id} è programmata su un altro binario: ${planned.linePoint} di ${planned.station}.`,
      }
    );
  },
);

const interruption = serial({ en: 'interruption', it: 'interruzione' }, (state, id) =>
  isAmongFirst(id, lastIn(state, SERIES)),
);
const text = shortText({ en: 'cause', it: 'causa' });
const lastEntered = ({ state }: Request<object>): { interruption: string } => ({
  interruption: String(lastIn(state, SERIES)),
});

const plan = command({
  type: 'interruption.plan',
  title: { en: 'Plan an interruption', it: "Inserimento di un'interruzione programmata" },
  clause: INTERRUPTIONS,
  roles: PLANNERS,
  params: { station, linePoint, starts, ends, text },
  requires: [endsInFuture(INTERRUPTIONS)],
  effect: (request) => void enter(request, true),
  result: lastEntered,
});

const cancel = command({
  type: 'interruption.cancel',
  title: { en: 'Cancel the planned interruption', it: "Annullamento dell'interruzione programmata" },
  clause: INTERRUPTIONS,
  roles: PLANNERS,
  params: { interruption },
  requires: [stillPlanned],
  effect: ({ state, interruption }) => interruptions.drop(state, ({ id }) => id === interruption),
});

const describe = command({
  type: 'interruption.describe',
  title: { en: 'Enter the data of the interruption', it: "Inserimento dei dati dell'interruzione" },
  clause: INTERRUPTIONS,
  roles: ['dco'],
  params: { station, linePoint, ends, text },
  requires: [outOfService(INTERRUPTIONS), endsInFuture(INTERRUPTIONS)],
  effect: (request) => {
    const { state, linePoint, text } = request;
    const id = reasonFor.get(state, blockAt(linePoint)) ?? enter(request, false);
    explain(request, id, { text, ends: periodOf(request).ends ?? state.now });
  },
  result: ({ state, linePoint }) => ({ interruption: reasonFor.get(state, blockAt(linePoint)) }),
});

const associate = command({
  type: 'interruption.associate',
  title: { en: 'It is a planned interruption', it: "Associazione a un'interruzione programmata" },
  clause: INTERRUPTIONS,
  roles: ['dco'],
  params: { station, linePoint, interruption },
  requires: [outOfService(INTERRUPTIONS), stillPlanned, ofThatLine],
  effect: (request) => explain(request, request.interruption),
});

/** When the line at a line point is expected to reopen, if it is out of service and that has been entered. */
export function reopensAt(state: AreaState, end: LinePoint): number | undefined {
  const id = reasonFor.get(state, blockAt(end));
  return interruptions.get(state).find((each) => each.id === id)?.ends;
}

/** Those that have not been taken up yet. */
export function plannedInterruptions(state: AreaState): Interruption[] {
  return interruptions.get(state).filter(({ underWay }) => !underWay);
}

function interruptionAt(state: AreaState, end: LinePoint): string {
  return isClosedAt(state, end) ? (reasonFor.get(state, blockAt(end)) ?? 'to-describe') : 'none';
}

export const interruptionsFeature: Feature = {
  commands: [plan, cancel, describe, associate],
  settle: (state, { linePoints }) => {
    if (reasonFor.all(state).size === 0) return;
    for (const end of linePoints.values())
      if (!isClosedAt(state, end)) setReason(state, blockAt(end), undefined);
  },
  /** One under way ends when its line reopens, and one that was only planned when its time is up. */
  settleCentre: (state) => {
    const inForce = new Set(reasonFor.all(state).values());
    interruptions.drop(state, ({ id, underWay }) => underWay && !inForce.has(id));
    interruptions.expire(state, ({ underWay, ends }) => (underWay ? Infinity : ends));
  },
  controls: ({ linePoints }) => forEach(linePoints.values(), 'interruption', interruptionAt),
  centreControls: { interruptions: (state) => JSON.stringify(interruptions.get(state)) },
};
