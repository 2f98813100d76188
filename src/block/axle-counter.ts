import type { Circuit, LinePoint, Station } from '../line/model';
import { holderOf } from '../routes/settings';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { linePoint, station, type AtLinePoint } from '../rules/params';
import { COMMAND_TABLE, dropPending } from '../rules/pending';
import { slot, type AreaState } from '../rules/state';
import { isOccupied, linked } from '../stations/equipment';
import { OPERATORS } from '../stations/operator';
import { departuresTo } from './block';
import { inTheLinesRegime } from './operators';

/** The field clears a section's count each time this rises. */
export const resets = slot<Circuit, number>('axle-count-resets', 0);

export function countedSections(station: Station): Circuit[] {
  return [...station.circuits.values()].filter(({ lineTrack }) => lineTrack?.stretch.blockKind === 'Bca');
}

const countsAxles = condition<AtLinePoint>(
  'no-axle-counter',
  COMMAND_TABLE,
  ({ linePoint }) =>
    linePoint.lineTrack.stretch.blockKind !== 'Bca' && {
      en: `The line at ${linePoint.name} has no axle counter.`,
      it: `La linea del punto ${linePoint.name} non ha il blocco conta-assi.`,
    },
);

const counterReachable = condition<AtLinePoint>('field-silent', COMMAND_TABLE, ({ state, linePoint }) => {
  const { owner } = linePoint.lineTrack.stretch;
  return (
    !linked.get(state, owner) && {
      en: `The equipment of ${owner.code}, which holds the count, is not answering.`,
      it: `L'impianto di ${owner.code}, che tiene il conteggio, non risponde.`,
    }
  );
});

/** It would enter a section that already reads occupied, and so be counted out unseen. */
const noTrainLeavingForIt = condition<AtLinePoint>(
  'train-entering-line',
  COMMAND_TABLE,
  ({ state, linePoint }) =>
    Object.values(linePoint.lineTrack.ends)
      .flatMap((end) => departuresTo(state, end))
      .filter(({ phase, used }) => phase === 'occupied' || used)
      .map(({ route }) => ({
        en: `A train has entered route ${route.name} of ${route.station.code}, towards that line.`,
        it: `Un treno ha impegnato l'itinerario ${route.name} di ${route.station.code}, verso quel binario di linea.`,
      })),
);

export const resetAxleCounter = command({
  type: 'block.reset',
  title: { en: 'Reset the axle counter (TlBca)', it: 'Liberazione artificiale del Bca (TlBca)' },
  clause: COMMAND_TABLE,
  roles: OPERATORS,
  params: { station, linePoint },
  requires: [...inTheLinesRegime, countsAxles, counterReachable, noTrainLeavingForIt],
  confirmation: {
    class: 'safe',
    withinSeconds: 300,
    exclusive: true,
    consequence: ({ station, linePoint }) => ({
      en: `The line at ${linePoint.name} of ${station.name} will read free, whatever stands on it. You attest that the last train has left it complete.`,
      it: `Il binario del punto ${linePoint.name} di ${station.name} risulterà libero, qualunque cosa vi si trovi. Si attesta che l'ultimo treno lo ha lasciato completo.`,
    }),
  },
  effect: ({ state, linePoint }) => clearCount(state, linePoint),
});

export function clearCount(state: AreaState, { lineTrack }: LinePoint): void {
  for (const section of lineTrack.sections) resets.set(state, section, resets.get(state, section) + 1);
}

/** What was attested about the last train says nothing of one that has entered since, or set off towards the line. */
export function voidOvertakenResets(state: AreaState, changed: readonly Circuit[]): void {
  for (const circuit of changed) {
    const { lineTrack } = isOccupied(state, circuit) ? (holderOf(state, circuit)?.route.exit ?? circuit) : {};
    if (lineTrack?.stretch.blockKind !== 'Bca') continue;
    const ends = Object.values(lineTrack.ends);
    dropPending(
      state,
      ({ wire }) =>
        wire.type === resetAxleCounter.type &&
        ends.some(({ station, name }) => station.code === wire.station && name === wire.linePoint),
    );
  }
}
