import { blockAt } from '../block/block';
import { firstRegime } from '../line/families';
import type { LinePoint, Station } from '../line/model';
import type { Item } from '../protocol/shifts';
import { keyOf } from '../rules/feature';
import type { AreaState } from '../rules/state';
import { text, type Entry } from './wording';

const CLOSURES: Readonly<Record<string, Entry['text']>> = {
  closed: text('Out of service', 'Fuori servizio'),
  stabilised: text('Out of service, stabilised', 'Fuori servizio stabilizzato'),
};

/** What is out of the ordinary only when set against the line file. */
export function lineItems(state: AreaState, station: Station): Item[] {
  return [
    ...regimeItems(state, station),
    ...[...station.linePoints.values()].flatMap((end) => blockItems(state, end)),
    ...circuitItems(state, station),
  ];
}

function regimeItems({ controls }: AreaState, station: Station): Item[] {
  const key = `${station.code}/regime`;
  const [regime, usual] = [controls.get(key), firstRegime(station)];
  if (regime === usual) return [];
  const words = text(`Regime ${regime} instead of ${usual}`, `Regime ${regime} anziché ${usual}`);
  return [{ key, group: 'regimes', about: text(station.name), text: words }];
}

/** Both ends of a block show the same, so the first speaks for it. */
function blockItems({ controls }: AreaState, end: LinePoint): Item[] {
  const { ends, normalHeading } = blockAt(end);
  if (end !== (ends.B ?? ends.A)) return [];
  const places = [...new Set([ends.A, ends.B])]
    .flatMap((each) => each ?? [])
    .sort((first, second) => second.side.localeCompare(first.side))
    .map(({ station, name }) => `${station.name} ${name}`)
    .join(' – ');
  const about = text(`Line ${places}`, `Linea ${places}`);
  const [line, block] = [keyOf('line', end), keyOf('block', end)];
  const closure = CLOSURES[controls.get(line) ?? ''];
  const items: Item[] = closure ? [{ key: line, group: 'works', about, text: closure }] : [];
  // A branch is a single line, whose block turns for every train.
  if (!end.branch && (controls.get(block) === 'departures') !== (end.side === normalHeading))
    items.push({ key: block, group: 'signalling', about, text: text('Block inverted', 'Blocco invertito') });
  return items;
}

function circuitItems({ controls }: AreaState, station: Station): Item[] {
  const about = text(station.name);
  const isLinked = controls.get(`${station.code}/link`) !== 'down';
  const [unidentified, unreadable]: [string[], string[]] = [[], []];
  for (const circuit of station.circuits.values()) {
    if (controls.get(keyOf('train', circuit)) === '?') unidentified.push(circuit.name);
    if (isLinked && controls.get(keyOf('circuit', circuit)) === 'unknown') unreadable.push(circuit.name);
  }
  const items = unreadable.map((name): Item => {
    const words = text(`Circuit ${name} cannot be read`, `Stato del cdb ${name} ignoto`);
    return { key: `${station.code}/circuit/${name}`, group: 'alarms', about, text: words };
  });
  if (unidentified.length === 0) return items;
  // It may be a failed circuit, or a train without a number, whose every step must not void a signature.
  const names = unidentified.join(', ');
  const words = text(`Unidentified occupation of ${names}`, `Occupazione non identificata di ${names}`);
  return [...items, { key: `${station.code}/train`, group: 'alarms', about, text: words, gist: '?' }];
}
