import { segmentsAround } from '../line/graph';
import type { Circuit, LinePoint, Station } from '../line/model';
import type { Text } from '../protocol/text';
import { isInhibited } from '../routes/inhibition';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { linePoint, station, type AtLinePoint } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { isFree, isOccupied } from '../stations/equipment';
import { byItsOperator } from '../stations/operator';
import { notInJDl } from './conditions';

/** The Tz lever. `spent` once a train has gone past; `blind` while the first circuit cannot show that. */
export const override = slot<LinePoint, 'armed' | 'blind' | 'spent' | undefined>(
  'degraded-override',
  undefined,
);

function firstCircuit({ signal }: LinePoint): Circuit {
  return segmentsAround(signal).beyond.circuit;
}

export function isOverridden(state: AreaState, linePoint: LinePoint): boolean {
  return (override.get(state, linePoint) ?? 'spent') !== 'spent' && !isInhibited(state, linePoint);
}

export function leversTurned(state: AreaState, { linePoints }: Station): Text[] {
  return [...linePoints.values()]
    .filter((linePoint) => override.get(state, linePoint))
    .map(({ name }) => ({
      en: `The Tz lever of ${name} is not normal.`,
      it: `La leva Tz del punto ${name} non è normale.`,
    }));
}

export function followOverride(state: AreaState, linePoint: LinePoint): void {
  const lever = override.get(state, linePoint);
  if (!lever) return;
  const first = firstCircuit(linePoint);
  if (lever === 'blind' && isFree(state, first)) override.set(state, linePoint, 'armed');
  if (lever === 'armed' && isOccupied(state, first)) override.set(state, linePoint, 'spent');
}

const hasTz = condition<AtLinePoint>(
  'no-override-lever',
  '5.1.3.4',
  ({ station }) =>
    station.runningLines.some(({ track }) => !track) && {
      en: `The signals of ${station.code} lead on to the line, so none has a Tz lever.`,
      it: `I segnali di ${station.code} immettono in linea e non hanno la leva Tz.`,
    },
);

export const overrideSignal = command({
  type: 'degraded.override',
  title: { en: 'Light the avanzamento regardless (Tz)', it: 'Avanzamento con leva Tz' },
  clause: '5.1.3.1',
  roles: ['dm'],
  params: { station, linePoint },
  requires: [...byItsOperator, notInJDl, hasTz],
  confirmation: {
    class: 'protected',
    consequence: ({ station, linePoint }) => ({
      en: `The avanzamento at ${linePoint.name} of ${station.name} will light with nothing checked or locked. You attest that the way in is set, secured and clear, and that no other movement will foul it.`,
      it: `Il segnale di avanzamento del punto ${linePoint.name} di ${station.name} si accenderà senza alcun controllo né bloccamento. Si attesta che l'itinerario è disposto, assicurato e libero, e che nessun altro movimento lo interesserà.`,
    }),
  },
  effect: ({ state, linePoint }) =>
    override.set(state, linePoint, isFree(state, firstCircuit(linePoint)) ? 'armed' : 'blind'),
});
