import type { Station } from '../line/model';
import type { Text } from '../protocol/text';
import { command } from '../rules/command';
import { forStation, onOff, type Feature } from '../rules/feature';
import { oneOf, station } from '../rules/params';
import { COMMAND_TABLE } from '../rules/pending';
import { slot } from '../rules/state';
import { byItsOperator, OPERATORS } from '../stations/operator';

const setting = oneOf(['on', 'off'], { en: 'setting', it: 'stato' });

/** Something that is only switched on and off, and that no other rule depends on. */
function service(kind: string, title: Text): Feature {
  const isOn = slot<Station, boolean>(kind, false);
  const switchIt = command({
    type: `${kind}.switch`,
    title,
    clause: COMMAND_TABLE,
    roles: OPERATORS,
    params: { station, setting },
    requires: byItsOperator,
    effect: ({ state, station, setting }) => isOn.set(state, station, setting === 'on'),
  });
  return { commands: [switchIt], displays: (at) => [forStation(at, kind, onOff(isOn.get))] };
}

export const SERVICE_FEATURES: readonly Feature[] = [
  service('heating', { en: 'Point heating', it: 'Riscaldamento aghi dei deviatoi' }),
  service('lighting', { en: 'Full platform lighting', it: 'Potenziamento illuminazione dei marciapiedi' }),
];
