import { shownAspect } from '../diagram/silence';
import { LINE_POINT_CONTROLS, MOVEMENT_CONTROLS } from '../language/controls/line-point';
import { SIGNAL_CONTROLS } from '../language/controls/signal';
import { STATION_CONTROLS } from '../language/controls/station';
import {
  CIRCUIT_CONTROLS,
  CROSSING_CONTROLS,
  POINT_CONTROLS,
  ROCKFALL_CONTROLS,
  SHOE_CONTROLS,
  SLOWDOWN_CONTROLS,
  ZONE_CONTROLS,
} from '../language/controls/track';
import { LIST_CONTROLS, SIDE_CONTROLS } from '../language/controls/train-list';
import { stateText, wordingOf, type ControlKind } from '../language/states';
import { BRANCH_KINDS, elementText, FACTS, PROTECTIONS } from '../language/terms';
import { joined, kilometres, text } from '../language/text';
import { alarmsOn } from '../line/alarms';
import { blockHeading, zoneOf } from '../line/line-index';
import { linePointOfSignal, routesAt, routesSetAt } from '../line/routes';
import type { Subject } from '../line/subject';
import type { Scene } from '../offers/scene';
import { describeAlarm, type Text } from '../protocol';
import { waitsOf, whyAtStop, type Awaited } from './signal-waits';

export interface Fact<Kind extends string = ControlKind | 'waiting'> {
  label: Text;
  value: Text;
  clause?: string;
  /** `urgent` holds a train up; `resting` is folded away. */
  standing?: 'urgent' | 'unusual' | 'resting';
  /** The kind of control that it puts into words. */
  kind?: Kind;
}

type Table = Partial<Record<ControlKind, unknown>>;

/** The state of an element, in words. */
export function factsOf(subject: Subject, scene: Scene): Fact[] {
  const alarms = alarmsOn(subject, scene.controls).map(({ name, state }): Fact => ({
    kind: 'alarm',
    label: joined([wordingOf('alarm').label, stateText('alarm', state)], ' '),
    value: describeAlarm(name),
    standing: 'unusual',
  }));
  return [...ownFacts(subject, scene), ...alarms];
}

function ownFacts(subject: Subject, scene: Scene): Fact[] {
  const { station, controls } = scene;
  const { kind, name } = subject;
  const own = (table: Table, element: string | undefined): Fact[] => read(kindsIn(table), element, scene);
  switch (kind) {
    case 'station':
      return [
        ...own(STATION_CONTROLS, undefined),
        ...own(LIST_CONTROLS, undefined),
        ...['A', 'B'].flatMap((side) => readNamed(kindsIn(SIDE_CONTROLS), side, scene)),
        { label: FACTS.position, value: text(`km ${kilometres(station.km)}`) },
      ];
    case 'signal':
      return [
        ...own(SIGNAL_CONTROLS, name),
        ...routeFacts(subject, scene),
        ...own(MOVEMENT_CONTROLS, linePointOfSignal(station, subject, controls)),
      ];
    case 'linePoint':
      return [...routeFacts(subject, scene), ...own(LINE_POINT_CONTROLS, name), ...branchFacts(name, scene)];
    case 'track':
    case 'throat':
      return [
        ...own(CIRCUIT_CONTROLS, name),
        ...routeFacts(subject, scene),
        ...zoneFacts(name, scene),
        ...ambitFacts(name, scene),
      ];
    case 'section':
      return [...own(CIRCUIT_CONTROLS, name), ...stretchFacts(name, scene)];
    case 'point':
      return own(POINT_CONTROLS, name);
    case 'crossing':
      return own(CROSSING_CONTROLS, name);
    case 'shoe':
      return own(SHOE_CONTROLS, name);
    case 'rockfall':
      return own(ROCKFALL_CONTROLS, name);
    case 'slowdown':
      return [...own(SLOWDOWN_CONTROLS, name), ...slowdownFacts(name, scene)];
  }
}

function kindsIn(table: Table): ControlKind[] {
  return Object.keys(table) as ControlKind[];
}

function read(kinds: readonly ControlKind[], element: string | undefined, { controls }: Scene): Fact[] {
  return kinds
    .filter((kind) => controls.has(kind, element))
    .map((kind) => {
      const { label, rest } = wordingOf(kind);
      const value =
        kind === 'aspect' && element ? shownAspect(controls, element) : controls.read(kind, element);
      const standing = value === rest ? 'resting' : 'unusual';
      return {
        kind,
        label,
        value: stateText(kind, value),
        standing: rest === undefined ? undefined : standing,
      };
    });
}

/** For the controls of something other than the element selected, which must then be named. */
function readNamed(kinds: readonly ControlKind[], element: string, scene: Scene): Fact[] {
  return read(kinds, element, scene).map((fact) => ({
    ...fact,
    label: joined([fact.label, text(element)], ' '),
  }));
}

function routeFacts(subject: Subject, scene: Scene): Fact[] {
  const { station, controls } = scene;
  const routes = routesSetAt(station, subject, controls);
  const isSignal = subject.kind === 'signal';
  const waits = isSignal
    ? whyAtStop(subject, scene)
    : [...new Set(routes.map(({ signal }) => signal))].flatMap((signal) => waitsOf(signal, scene));
  const facts = routes.flatMap(({ name }) => readNamed(['route'], name, scene));
  const possible = routesAt(station, subject);
  if (routes.length === 0 && possible.length > 0 && !isSignal)
    facts.push({ label: FACTS.route, value: FACTS.noRoute });
  return [
    ...waits.map(waitFact),
    ...facts,
    ...possible.flatMap(({ name }) => readNamed(['request', 'lever-white', 'lever-green'], name, scene)),
  ];
}

function waitFact({ what, clause }: Awaited): Fact {
  return { label: FACTS.waiting, value: what, clause, standing: 'urgent', kind: 'waiting' };
}

function zoneFacts(circuit: string, scene: Scene): Fact[] {
  const zone = zoneOf(scene.station, circuit);
  return zone !== undefined && scene.station.control === 'remote'
    ? readNamed(kindsIn(ZONE_CONTROLS), zone, scene)
    : [];
}

function ambitFacts(circuit: string, { station }: Scene): Fact[] {
  const ambit = station.circuits.find(({ name }) => name === circuit)?.ambit;
  return ambit ? [{ label: FACTS.ambit, value: text(ambit.toUpperCase()) }] : [];
}

function branchFacts(linePoint: string, { station }: Scene): Fact[] {
  const branch = station.linePoints.find(({ name }) => name === linePoint)?.branch;
  if (!branch) return [];
  return [
    {
      label: FACTS.branch,
      value: joined([FACTS.towards(branch.towards), BRANCH_KINDS[branch.worked]], ', '),
    },
  ];
}

function stretchFacts(section: string, scene: Scene): Fact[] {
  const { line, station, controls } = scene;
  const { stretch, end } = line.circuits.get(`${station.code}/${section}`)?.section ?? {};
  if (!end) return [];
  if (!stretch)
    return [...read(kindsIn(LINE_POINT_CONTROLS), end.name, scene), ...branchFacts(end.name, scene)];
  const heading = blockHeading(end.side, controls.read('block', end.name));
  const towards = heading === 'A' ? stretch.from : stretch.to;
  const direction = towards === null ? FACTS.outwards : FACTS.towards(line.placeName(towards));
  return [
    ...read(['line', 'interruption', 'expected', 'handed-over'], end.name, scene),
    { label: FACTS.direction, value: heading ? direction : stateText('block', 'unknown') },
    { label: FACTS.stretch, value: text(`${stretch.block}, ${stretch.speed} km/h`) },
    { label: FACTS.protection, value: PROTECTIONS[stretch.protection] },
    ...stretch.slowdowns.flatMap(({ name }) => slowdownFacts(name, scene)),
  ];
}

function slowdownFacts(slowdown: string, { line, station }: Scene): Fact[] {
  return line.layout.stretches
    .flatMap((stretch) => (stretch.station === station.code ? stretch.slowdowns : []))
    .filter(({ name }) => name === slowdown)
    .map(({ name, from, to, speed, lines }) => ({
      label: elementText({ kind: 'slowdown', station: station.code, name }),
      value: joined(
        [text(`${speed} km/h, km ${kilometres(from)} – ${kilometres(to)}`), ...lines.map(FACTS.line)],
        ', ',
      ),
    }));
}
