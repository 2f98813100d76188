import { TRAIN_PREFIX } from '../protocol/onboard';
import { grouped, identityOf, isBinding, type Item } from '../protocol/shifts';
import type { Text } from '../protocol/text';
import type { AreaState } from '../rules/state';
import { centreItems, trainName } from './centre-items';
import { lineItems } from './line-items';
import { STATION_READERS } from './station-items';
import { TRAIN_READERS } from './train-items';
import { text, type Reader } from './wording';

const NO_NUMBER = ['none', 'unknown', '?'];

/** All that is out of the ordinary, by group and then along the line. */
export function inForce(state: AreaState): Item[] {
  const { line, controls } = state;
  const stations = [...line.stations.values()];
  const atStations = new Map(stations.map((station) => [station.code, lineItems(state, station)]));
  const ofTrains: Item[] = [];
  const whereabouts = new Map<string, string>();
  // A restored area has its controls in another order, and must make the same list.
  for (const [key, value] of [...controls].sort(([first], [second]) => (first < second ? -1 : 1))) {
    const [owner = '', ...path] = key.split('/');
    const read = (readers: Readonly<Record<string, Reader>>, prefix: string, about: Text): Item[] => {
      const [kind = '', name = ''] = key.slice(prefix.length + 1).split('/');
      const other = (each: string): string =>
        controls.get([prefix, each, name].filter(Boolean).join('/')) ?? 'none';
      return readers[kind]?.(value, name, other).map((entry) => ({ key, about, ...entry })) ?? [];
    };
    const station = line.stations.get(owner);
    if (station) {
      atStations.get(owner)?.push(...read(STATION_READERS, owner, text(station.name)));
      if (path[0] === 'train' && !NO_NUMBER.includes(value))
        whereabouts.set(value, `${station.name} ${path[1]}`);
    } else if (owner === TRAIN_PREFIX) {
      const [number = ''] = path;
      ofTrains.push(...read(TRAIN_READERS, `${owner}/${number}`, trainName(number)));
    }
  }
  const onTheLine = [...whereabouts].map(([number, place]): Item => ({
    key: `${TRAIN_PREFIX}/${number}`,
    group: 'traffic',
    about: trainName(number),
    text: text(`On ${place}`, `Su ${place}`),
  }));
  const all = [...onTheLine, ...[...atStations.values()].flat(), ...ofTrains, ...centreItems(state)];
  return grouped(all).flatMap(({ items }) => items);
}

/** A short name for what a list binds its signer to: FNV-1a. It guards against a stale screen, not a forger. */
export function fingerprintOf(list: readonly Item[]): string {
  let hash = 0x811c9dc5;
  for (const character of list.filter(isBinding).map(identityOf).join('\n'))
    hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, '0');
}
