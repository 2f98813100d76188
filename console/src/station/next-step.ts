import type { Scene } from '../offers/scene';
import type { Text } from '../protocol';
import { baseOf, isPermanent, regimeRow } from './levers';
import { STEPS, TO_DCO } from './words';

export interface Step {
  advice: Text;
  /** The DM can take it now. */
  isDue?: boolean;
  /** The regime that the DCO has consented to. */
  turnTo?: string;
  /** What to write to the DCO. */
  message?: Text;
}

function underPermanentRoute(regime: string, { station, controls }: Scene): Step {
  if (controls.read('regime-next') === 'J') return { advice: STEPS.deferred };
  if (baseOf(regime) === 'J') return { advice: STEPS.permanent, message: TO_DCO.askRemoval(station.name) };
  if (controls.read('letters') === 'off') return { advice: STEPS.lettersOut, isDue: true };
  return { advice: STEPS.unattended, message: TO_DCO.confirm(station.name, regime) };
}

function withConsent(regime: string, { controls }: Scene): Step {
  // The rules leave it to the DM to see that TI is in (6.2.2.4).
  const out = controls.all('key').flatMap(([key, place]) => (place === 'out' ? key : []));
  if (regime === 'J' && out.length > 0) return { advice: STEPS.keysOut(out.join(', ')) };
  return { advice: STEPS.turn(regime), isDue: true, turnTo: regime };
}

/** What the DM can do next about the regime (Disp. 52/2001 All. 1, 3.2.1). */
export function nextStep(scene: Scene): Step {
  const { station, controls } = scene;
  const [regime, next] = [controls.read('regime'), controls.read('regime-next')];
  if (station.control === 'unconnected') return { advice: STEPS.unconnected };
  if (regime === 'unknown') return { advice: STEPS.unknown };
  if (isPermanent(regime)) return underPermanentRoute(regime, scene);
  if (next !== 'none') return { advice: STEPS.forming(next) };
  const row = regimeRow(station);
  const place = row.indexOf(regime);
  const back = row[place - 1] ?? regime;
  // Back towards J each regime is taken in turn, so a consent that skips one is of no use yet.
  const reachable = [back, ...row.slice(place + 1)].filter((each) => each !== regime && each !== 'EDCO');
  const consent = controls.read('regime-consent');
  if (reachable.includes(consent)) return withConsent(consent, scene);
  const ask = (wanted: string): Text => TO_DCO.askConsent(station.name, wanted);
  switch (regime) {
    case 'J':
      return { advice: STEPS.toTake(reachable), message: ask('SPT') };
    case 'J-DL':
      return { advice: STEPS.divided, message: ask(back) };
    case 'SPT':
      return { advice: STEPS.toHandBack(back), message: ask(back) };
    case 'EDCO':
      return { advice: STEPS.excluded(back), message: TO_DCO.confirm(station.name, regime) };
    default:
      return { advice: STEPS.gate };
  }
}
