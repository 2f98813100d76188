import { leadsToLine } from '../line/routes';
import type { StationLayout } from '../protocol';
import type { StationControls } from '../state/control-store';

/** A light that a signal, or the request lever beside it, shows besides the aspect. */
export interface Lamp {
  kind: 'letter' | 'avanzamento' | 'avvio' | 'c-light' | 'c-light-rear' | 'lever-white' | 'lever-green';
  letter?: string;
  flashing?: boolean;
}

/** Only those that are lit. */
export function lampsOf(station: StationLayout, signal: string, controls: StationControls): Lamp[] {
  const lamps: Lamp[] = [];
  const light = (kind: Lamp['kind'], value: string, letter?: string): void => {
    if (value !== 'off' && value !== 'unknown')
      lamps.push({ kind, letter, flashing: value.endsWith('flashing') });
  };
  const letter = controls.read('letter', signal);
  light('letter', letter, letter.charAt(0));
  light(leadsToLine(station, signal) ? 'avvio' : 'avanzamento', controls.read('degraded', signal));
  for (const kind of ['c-light', 'c-light-rear'] as const) light(kind, controls.read(kind, signal), 'C');
  for (const route of station.routes.filter((each) => each.signal === signal)) {
    for (const kind of ['lever-white', 'lever-green'] as const) light(kind, controls.read(kind, route.name));
  }
  return lamps;
}
