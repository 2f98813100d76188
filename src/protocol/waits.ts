import type { Text } from './text';

/**
 * What a signal with a route set can be waiting for. The control `S/waiting/<signal>` lists them,
 * separated by spaces, each as `code` or `code:element`.
 */
export const WAITS = {
  point: (name) => ({
    en: `point ${name} to be detected in position`,
    it: `il controllo del deviatoio ${name}`,
  }),
  circuit: (name) => ({ en: `track circuit ${name} to be free`, it: `la libertà del cdb ${name}` }),
  crossing: (name) => ({ en: `level crossing ${name} to close`, it: `la chiusura del ${name}` }),
  inhibition: (name) => ({
    en: `the inhibition at ${name} to be lifted`,
    it: `la rimozione dell'inibizione sul punto ${name}`,
  }),
  consent: () => ({ en: "the DCO's consent", it: 'il consenso del DCO' }),
  orientation: (name) => ({
    en: `the block at ${name} to be oriented for departures`,
    it: `l'orientamento del blocco per le partenze sul punto ${name}`,
  }),
  closure: (name) => ({
    en: `the line at ${name} to reopen`,
    it: `la rimozione del fuori servizio sul punto ${name}`,
  }),
  section: (name) => ({
    en: `the first block section beyond ${name} to be free`,
    it: `la libertà della prima sezione di blocco oltre il punto ${name}`,
  }),
  release: () => ({
    en: 'the emergency release of the destroyed route',
    it: "la liberazione di soccorso dell'itinerario distrutto",
  }),
  timer: () => ({
    en: 'the emergency release to run its time',
    it: 'il termine della liberazione di soccorso',
  }),
} satisfies Record<string, (element: string) => Text>;

export type WaitCode = keyof typeof WAITS;
export type Wait = WaitCode | `${WaitCode}:${string}`;

/** Puts the value of a `waiting` control into words. */
export function describeWaits(control: string): Text[] {
  return control.split(' ').flatMap((wait) => {
    const [code = '', element = ''] = wait.split(':');
    return Object.hasOwn(WAITS, code) ? [WAITS[code as WaitCode](element)] : [];
  });
}
