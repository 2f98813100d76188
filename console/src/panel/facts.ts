import { controlLabel, stateText, type ControlKind } from '../language/states';
import { FACTS } from '../language/terms';
import { joined, kilometres, text } from '../language/text';
import { blockHeading, type LineIndex } from '../line/line-index';
import type { Subject } from '../line/subject';
import { describeWaits, type Text } from '../protocol';
import type { StationControls } from '../state/control-store';
import { routesSetAt } from './offers';

export interface Fact {
  label: Text;
  value: Text;
  /** It holds a train up. */
  urgent?: true;
}

/** The state of an element, in words. */
export function factsOf(subject: Subject, line: LineIndex, controls: StationControls): Fact[] {
  const { kind, station, name } = subject;
  const read = (kinds: ControlKind[], element?: string): Fact[] =>
    kinds
      .filter((each) => controls.has(each, element))
      .map((each) => ({ label: controlLabel(each), value: stateText(each, controls.read(each, element)) }));
  switch (kind) {
    case 'station': {
      const position = {
        label: FACTS.position,
        value: text(`km ${kilometres(line.stations.get(station)?.km ?? 0)}`),
      };
      return [...read(['regime', 'regime-consent', 'auto-routing', 'link']), position];
    }
    case 'signal':
      return [...read(['aspect', 'inhibition'], name), ...routeFacts(subject, line, controls)];
    case 'linePoint':
      return [
        ...routeFacts(subject, line, controls),
        ...read(['line', 'block', 'block-request', 'consent', 'inhibition'], name),
      ];
    case 'point':
    case 'crossing':
      return read([kind], name);
    case 'shoe':
    case 'rockfall':
      return [];
    case 'track':
    case 'throat':
      return read(['circuit', 'train', 'locking'], name);
    case 'section':
      return [...read(['circuit', 'train'], name), ...stretchFacts(subject, line, controls)];
  }
}

function routeFacts(subject: Subject, line: LineIndex, controls: StationControls): Fact[] {
  const routes = routesSetAt(subject, line, controls);
  // A block signal has no routes, and so no `waiting` control.
  if (routes.length === 0 && controls.has('waiting', subject.name))
    return [{ label: FACTS.route, value: FACTS.noRoute }];
  const phases = routes.map(({ name }): Fact => ({
    label: FACTS.route,
    value: joined([text(name), stateText('route', controls.read('route', name))], ', '),
  }));
  const waits = [...new Set(routes.map(({ signal }) => signal))].flatMap((signal) =>
    describeWaits(controls.read('waiting', signal)),
  );
  return waits.length > 0
    ? [...phases, { label: FACTS.waiting, value: joined(waits, '; '), urgent: true }]
    : phases;
}

function stretchFacts({ station, name }: Subject, line: LineIndex, controls: StationControls): Fact[] {
  const { stretch, end } = line.circuits.get(`${station}/${name}`)?.section ?? {};
  if (!stretch || !end) return [];
  const heading = blockHeading(end.side, controls.read('block', end.name));
  const towards = heading === 'A' ? stretch.from : stretch.to;
  const direction = towards === null ? FACTS.outwards : FACTS.towards(line.placeName(towards));
  return [
    { label: controlLabel('line'), value: stateText('line', controls.read('line', end.name)) },
    { label: FACTS.direction, value: heading ? direction : stateText('block', 'unknown') },
    { label: FACTS.stretch, value: text(`${stretch.block}, ${stretch.speed} km/h`) },
  ];
}
