import type { Text } from './text';

/** What a maintenance request is about. A request is named `kind.element`, and `S/maintenance` lists those open. */
export const MAINTENANCE = {
  pi: (name) => ({ en: `Beacon (PI) at or before ${name}`, it: `PI su ${name} o in precedenza` }),
  code: (name) => ({ en: `Track code at ${name}`, it: `Codice di binario su ${name}` }),
  slowdown: (name) => ({ en: `Beacons of slowdown ${name}`, it: `PI del rallentamento ${name}` }),
} satisfies Record<string, (element: string) => Text>;

export type MaintenanceKind = keyof typeof MAINTENANCE;

export function describeRequest(name: string): Text {
  const [kind = '', ...element] = name.split('.');
  return Object.hasOwn(MAINTENANCE, kind)
    ? MAINTENANCE[kind as MaintenanceKind](element.join('.'))
    : { en: name, it: name };
}
