import { isPermanentGate } from '../line/families';
import { present } from '../line/graph';
import { command } from '../rules/command';
import { condition, when } from '../rules/condition';
import { linePoint, station, type AtLinePoint, type AtStation } from '../rules/params';
import { byItsOperator, connected, notWhenDivided, OPERATORS } from '../stations/operator';
import { isDivided, isUnattended } from '../stations/regime';
import {
  addPaths,
  pathAt,
  pathCommanded,
  pathReleaseConsent,
  releaseConsentMs,
  releasedTogether,
  removePath,
} from './paths';
import { C_LIGHTS, TO_STABILISE, waysToStabilise } from './stabilisation';

const hasFrontC = condition<AtStation>(
  'no-front-c',
  ['7.1.1', '2.3.1'],
  ({ station }) =>
    isPermanentGate(station) && {
      en: `${station.code} is a permanent gate: its only C lights face the line.`,
      it: `${station.code} è una stazione porta permanente: ha solo le C posteriori.`,
    },
);

const noCarrelliWhenDivided = notWhenDivided('no-carrelli-in-j-dl', ['3.1.6.3', '3.1.6.2']);

const commandedHere = condition<AtLinePoint>(
  'no-path-commanded-here',
  [C_LIGHTS, '7.1.3'],
  ({ state, linePoint }) => {
    const path = pathAt(state, linePoint);
    if (path ? path.commandedAt === linePoint : pathCommanded.get(state, linePoint)) return undefined;
    return {
      en: `No carrello path was commanded at ${linePoint.name}.`,
      it: `Sul punto ${linePoint.name} non è stato comandato alcun percorso carrello.`,
    };
  },
);

const stabilised = condition<AtLinePoint>(
  'path-not-stabilised',
  C_LIGHTS,
  ({ state, linePoint }) =>
    !pathAt(state, linePoint) && {
      en: `No carrello path is stabilised at ${linePoint.name}.`,
      it: `Sul punto ${linePoint.name} non è stabilizzato alcun percorso carrello.`,
    },
);

const consented = condition<AtLinePoint>(
  'no-path-release-consent',
  C_LIGHTS,
  ({ state, station, linePoint }) => {
    const path = pathAt(state, linePoint);
    if (!path || isUnattended(state, station)) return undefined;
    return releasedTogether(state, path)
      .filter(({ commandedAt }) => !pathReleaseConsent.isRunning(state, commandedAt))
      .map(({ commandedAt: { name } }) => ({
        en: `The consent to release the path at ${name} has not been given, or has lapsed.`,
        it: `Il consenso alla liberazione del percorso del punto ${name} manca o è scaduto.`,
      }));
  },
);

const params = { station, linePoint };

export const commandPath = command({
  type: 'carrello.route',
  title: { en: 'Command a carrello path', it: 'Comando percorso carrello' },
  clause: '7.1.3',
  roles: OPERATORS,
  params,
  requires: [...byItsOperator, hasFrontC, noCarrelliWhenDivided],
  effect: ({ state, linePoint }) => {
    pathCommanded.set(state, linePoint, true);
    pathReleaseConsent.stop(state, linePoint);
  },
});

export const stabilisePath = command({
  type: 'carrello.stabilise',
  title: { en: 'Stabilise the carrello path', it: 'Stabilizzazione del percorso carrello' },
  clause: '7.1.4',
  roles: ['escort'],
  params,
  requires: [
    connected,
    hasFrontC,
    noCarrelliWhenDivided,
    // Where there is no device, what it would check is beside the point.
    ...TO_STABILISE.map((each) =>
      when<AtLinePoint>(
        ({ state, station }) => station.control === 'remote' && !isDivided(state, station),
        each,
      ),
    ),
  ],
  effect: (request) => addPaths(request.state, request.station, waysToStabilise(request), request.actor),
});

/** It also takes back the command, so it cancels a path that was never stabilised. */
export const consentToPathRelease = command({
  type: 'carrello.release-consent',
  title: {
    en: 'Consent to release the carrello path',
    it: 'Consenso alla liberazione del percorso carrello',
  },
  clause: '7.1.3',
  roles: OPERATORS,
  params,
  requires: [...byItsOperator, commandedHere],
  effect: ({ state, linePoint }) => {
    pathCommanded.set(state, linePoint, false);
    if (pathAt(state, linePoint)) pathReleaseConsent.start(state, linePoint, releaseConsentMs(state));
  },
});

export const releasePath = command({
  type: 'carrello.release',
  title: { en: 'Release the carrello path', it: 'Liberazione del percorso carrello' },
  clause: '7.1.4',
  roles: ['escort'],
  params,
  requires: [stabilised, consented],
  effect: ({ state, linePoint }) => {
    const path = present(pathAt(state, linePoint), 'the stabilised path');
    for (const each of releasedTogether(state, path)) removePath(state, each);
  },
});
