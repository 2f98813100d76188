import { pathsAt } from '../carrelli/paths';
import { overlap } from '../line/conflicts';
import type { Circuit, Route, Station } from '../line/model';
import type { Wait } from '../protocol/waits';
import { setRoutes } from '../routes/settings';
import { signalWaits } from '../routes/signals';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { forEach, type Feature } from '../rules/feature';
import { station, track } from '../rules/params';
import { COMMAND_TABLE } from '../rules/pending';
import { slot, type AreaState } from '../rules/state';
import { byItsOperator, dmsWhenDivided, OPERATORS } from '../stations/operator';
import { excludedZones } from '../zones/state';

const removed = slot<Circuit, boolean>('code-removed', false);

/** The tracks of the running lines, where the line has coded automatic block. */
function codedTracks({ runningLines }: Station): Circuit[] {
  return runningLines
    .filter(({ ends }) => [ends.A, ends.B].some(({ lineTrack }) => lineTrack.stretch.blockKind === 'BAcc'))
    .flatMap((line) => line.track ?? []);
}

function tracksOf({ approach, destination }: Route): Circuit[] {
  return [approach, destination].filter(({ kind }) => kind === 'track');
}

function codeWaits(state: AreaState, route: Route): Wait[] {
  return tracksOf(route)
    .filter((each) => removed.get(state, each))
    .map(({ name }): Wait => `code:${name}`);
}

/** People or a carrello on the other running line slow the trains on this one (6.1.3 c, 7.1.5). */
function hasWorkBeside(state: AreaState, track: Circuit): boolean {
  const { station } = track;
  if (!station.degradesCodes) return false;
  const beside = station.runningLines
    .filter((line) => line.track !== track)
    .flatMap(({ circuits }) => circuits);
  return [...excludedZones(state, station), ...pathsAt(state, station)].some(({ circuits }) =>
    overlap(circuits, beside),
  );
}

function codeOn(state: AreaState, track: Circuit): string {
  if (removed.get(state, track)) return 'removed';
  const isRouted = setRoutes(state, track.station).some(
    ({ route, phase, destroyed }) => phase !== 'registered' && !destroyed && tracksOf(route).includes(track),
  );
  if (!isRouted) return 'off';
  return hasWorkBeside(state, track) ? 'degraded' : 'on';
}

const coded = condition<{ track: Circuit }>(
  'track-not-coded',
  COMMAND_TABLE,
  ({ track }) =>
    !codedTracks(track.station).includes(track) && {
      en: `Track ${track.name} is not a running line with coded automatic block.`,
      it: `Il binario ${track.name} non è un binario di corsa codificato.`,
    },
);

const common = {
  clause: COMMAND_TABLE,
  roles: OPERATORS,
  params: { station, track },
  requires: [...byItsOperator, dmsWhenDivided, coded],
};

const removeCode = command({
  ...common,
  type: 'code.remove',
  title: { en: 'Take the code off the track (Tsm)', it: 'Rimozione del codice dal binario (Tsm)' },
  effect: ({ state, track }) => removed.set(state, track, true),
});

const restoreCode = command({
  ...common,
  type: 'code.restore',
  title: { en: 'Restore the code', it: 'Ripristino del codice' },
  confirmation: {
    class: 'protected',
    consequence: ({ station, track }) => ({
      en: `Track ${track.name} of ${station.name} will be coded again, and its signals may clear at once. You attest that the reason for the Tsm has ended.`,
      it: `Il binario ${track.name} di ${station.name} tornerà codificato e i suoi segnali potranno aprirsi subito. Si attesta che il motivo del Tsm è cessato.`,
    }),
  },
  effect: ({ state, track }) => removed.set(state, track, false),
});

export const trackCodesFeature: Feature = {
  commands: [removeCode, restoreCode],
  contributes: [signalWaits.answeredBy(codeWaits)],
  displays: (station) => forEach(codedTracks(station), 'code', codeOn),
};
