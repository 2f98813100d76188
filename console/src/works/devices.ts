// The stabilisation devices at a home signal (Disp. 52/2001 All. 1, 7.1.4).
import type { LinePointLayout } from '../line/line-index';
import { offersFor } from '../offers/offers';
import { familyOf, type Offer, type Scene } from '../offers/scene';
import type { Actor, Text } from '../protocol';
import { heldOf, type Held } from '../station/keys';
import { lampFor } from '../station/lamp-state';
import { readyOffer } from '../station/offers';
import { UNKNOWN, whoWorks, type Card, type Verdict } from './cards';
import { ACTIONS, ADVICE, STATES, WORKS } from './words';

/** A C is an authority only while it is lit, and only for whoever lit it (7.2, 7.2.2). */
function onceStabilised(scene: Scene, held: Held, light: string): Verdict {
  const who = whoWorks(scene);
  if (!held.isMine)
    return { tone: 'anothers', state: STATES.anothers, advice: ADVICE.stabilisedBy(held.holder) };
  if (light !== 'on') return { tone: 'danger', state: STATES.cOut, advice: ADVICE.cOut(who) };
  const { wantsConsentAt = [] } = held;
  const advice = wantsConsentAt.length > 0 ? ADVICE.askRelease(who, wantsConsentAt) : ADVICE.release;
  return { tone: 'yours', state: STATES.stabilised, advice };
}

function pathBeforeStabilising(scene: Scene, linePoint: string): Verdict {
  const { station, controls } = scene;
  if (controls.read('carrello', linePoint) === 'unknown') return UNKNOWN;
  // Without tracks a path runs right through, and is stabilised at either end (7.1.5 b).
  const ends = station.tracks.length === 0 ? station.linePoints.map(({ name }) => name) : [linePoint];
  const isReady = controls.read('regime').endsWith('/EDCO')
    ? controls.read('line', linePoint) !== 'in-service'
    : ends.some((end) => controls.read('carrello', end) === 'commanded');
  if (isReady) return { tone: 'due', state: STATES.ready, advice: ADVICE.stabilisePath };
  return { tone: 'rest', state: STATES.noPath, advice: ADVICE.askPath(whoWorks(scene)) };
}

function lineBeforeStabilising(scene: Scene, linePoint: string): Verdict {
  const line = scene.controls.read('line', linePoint);
  if (line === 'closed') return { tone: 'due', state: STATES.ready, advice: ADVICE.stabiliseLine };
  if (line !== 'in-service') return UNKNOWN;
  return { tone: 'rest', state: STATES.lineInService, advice: ADVICE.askClosure(whoWorks(scene)) };
}

interface Device {
  kind: 'line' | 'carrello';
  title: Text;
  light: [kind: string, name: Text];
  commands: [stabilise: string, release: string];
  beforeStabilising: (scene: Scene, linePoint: string) => Verdict;
}

const DEVICES: readonly Device[] = [
  {
    kind: 'line',
    title: WORKS.line,
    light: ['c-light-rear', WORKS.rearC],
    commands: ['line.stabilise', 'line.unstabilise'],
    beforeStabilising: lineBeforeStabilising,
  },
  {
    kind: 'carrello',
    title: WORKS.path,
    light: ['c-light', WORKS.frontC],
    commands: ['carrello.stabilise', 'carrello.release'],
    beforeStabilising: pathBeforeStabilising,
  },
];

/** Those that the line point has, and that this role works. */
export function deviceCards(scene: Scene, actor: Actor, { name: linePoint }: LinePointLayout): Card[] {
  const { controls } = scene;
  return DEVICES.flatMap(({ kind, title, light, commands, beforeStabilising }): Card[] => {
    const stabilise = readyOffer(scene, commands[0], { linePoint }, ACTIONS.stabilise);
    const held = heldOf(controls, actor, kind, linePoint);
    if (stabilise.length === 0 && !held) return [];
    const lit = controls.read(light[0], linePoint);
    const isConsented = held?.releasableUntilMs !== undefined;
    const consent = lit === 'unknown' ? 'unknown' : isConsented ? 'steady' : 'dark';
    return [
      {
        id: `${kind} ${linePoint}`,
        title,
        detail: held?.track === undefined ? undefined : WORKS.track(held.track),
        lamps: [
          // The C of a signal flashes (7).
          { name: light[1], colour: 'orange', state: lampFor(lit, { on: 'flashing' }) },
          { name: WORKS.releaseConsent, colour: 'green', state: consent },
        ],
        offers: held ? readyOffer(scene, commands[1], { linePoint }, ACTIONS.release) : stabilise,
        releasableUntilMs: held?.releasableUntilMs,
        ...(held ? onceStabilised(scene, held, lit) : beforeStabilising(scene, linePoint)),
      },
    ];
  });
}

/** What else stands at a line point: its spola, its hot-box detector. */
export function otherOffers(scene: Scene, { name }: LinePointLayout): Offer[] {
  return offersFor({ kind: 'linePoint', station: scene.station.code, name }, scene).filter(
    ({ entry }) => !DEVICES.some(({ kind }) => kind === familyOf(entry)),
  );
}
