import { blockAt, stabilisedBy } from '../block/block';
import { byWhoWorksTheLine } from '../block/operators';
import { outOfService } from '../block/span';
import type { Block, LinePoint } from '../line/model';
import { command } from '../rules/command';
import { condition } from '../rules/condition';
import { linePoint, station, type AtLinePoint } from '../rules/params';
import { slot, type AreaState } from '../rules/state';
import { timer } from '../rules/timer';
import { connected, OPERATORS } from '../stations/operator';
import { isUnattended } from '../stations/regime';
import { releaseConsentMs } from './paths';
import { C_LIGHTS } from './stabilisation';

export const lineReleaseConsent = timer<LinePoint>('line-release-consent-until');
/** Beside `stabilisedBy`, which has only the name. */
export const stabiliserId = slot<Block, string | undefined>('closure-stabilised-by-id', undefined);

export function isStabilised(state: AreaState, linePoint: LinePoint): boolean {
  return stabilisedBy.get(state, blockAt(linePoint)) !== undefined;
}

const onMainLine = condition<AtLinePoint>(
  'no-rear-c',
  ['7.1.7', '7.2.3'],
  ({ linePoint }) =>
    linePoint.branch && {
      en: `${linePoint.name} leads to a branch, where the device works only the path through the PdS.`,
      it: `Il punto ${linePoint.name} è di una linea diramata: il dispositivo vale solo per il percorso nel PdS.`,
    },
);

const notYet = condition<AtLinePoint>(
  'line-already-stabilised',
  ['7.2', C_LIGHTS],
  ({ state, linePoint }) => {
    const holder = stabilisedBy.get(state, blockAt(linePoint));
    return (
      holder !== undefined && {
        en: `The fuori servizio at ${linePoint.name} has been stabilised by ${holder}, whose word is needed to use it.`,
        it: `Il fuori servizio del punto ${linePoint.name} è già stabilizzato da ${holder}, di cui occorre il nulla osta.`,
      }
    );
  },
);

const stabilised = condition<AtLinePoint>(
  'line-not-stabilised',
  C_LIGHTS,
  ({ state, linePoint }) =>
    !isStabilised(state, linePoint) && {
      en: `No fuori servizio is stabilised at ${linePoint.name}.`,
      it: `Sul punto ${linePoint.name} non è stabilizzato alcun fuori servizio.`,
    },
);

const consentedAtThisEnd = condition<AtLinePoint>(
  'no-line-release-consent',
  C_LIGHTS,
  ({ state, station, linePoint }) =>
    isStabilised(state, linePoint) &&
    !isUnattended(state, station) &&
    !lineReleaseConsent.isRunning(state, linePoint) && {
      en: `The consent to release the fuori servizio at this end, ${linePoint.name}, has not been given, or has lapsed.`,
      it: `Il consenso alla liberazione del fuori servizio a questo estremo, ${linePoint.name}, manca o è scaduto.`,
    },
);

/** A maintainer stabilises one too, to work on a home signal (6.2.1). */
const atTheDevice = {
  clause: '7.1.4',
  roles: ['escort', 'maintainer'],
  params: { station, linePoint },
} as const;

export const stabiliseLine = command({
  ...atTheDevice,
  type: 'line.stabilise',
  title: { en: 'Stabilise the fuori servizio', it: 'Stabilizzazione del fuori servizio' },
  requires: [connected, onMainLine, outOfService(C_LIGHTS), notYet],
  effect: ({ state, actor, linePoint }) => {
    stabilisedBy.set(state, blockAt(linePoint), actor.name);
    stabiliserId.set(state, blockAt(linePoint), actor.id);
  },
});

export const consentToLineRelease = command({
  type: 'line.release-consent',
  title: { en: 'Consent to release the fuori servizio', it: 'Consenso alla liberazione del fuori servizio' },
  clause: '7.1.3',
  roles: OPERATORS,
  params: { station, linePoint },
  requires: [...byWhoWorksTheLine, stabilised],
  effect: ({ state, linePoint }) => lineReleaseConsent.start(state, linePoint, releaseConsentMs(state)),
});

export const unstabiliseLine = command({
  ...atTheDevice,
  type: 'line.unstabilise',
  title: { en: 'Remove the stabilisation', it: 'Rimozione della stabilizzazione del fuori servizio' },
  requires: [connected, stabilised, consentedAtThisEnd],
  effect: ({ state, linePoint }) => {
    const block = blockAt(linePoint);
    stabilisedBy.set(state, block, undefined);
    stabiliserId.set(state, block, undefined);
    for (const end of Object.values(block.ends)) lineReleaseConsent.stop(state, end);
  },
});
