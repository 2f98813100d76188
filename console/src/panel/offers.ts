import type { LineIndex, RouteLayout } from '../line/line-index';
import type { Subject } from '../line/subject';
import type { StationControls } from '../state/control-store';
import type { CommandEntry } from '../state/workstation';

type Parameter = CommandEntry['params'][number];

/** A command of the catalogue, with the parameters that the selected element supplies. */
export interface Offer {
  entry: CommandEntry;
  params: Record<string, string>;
  /** What is left for the operator to choose or type. */
  open: Parameter[];
}

/** A command that names one of these belongs to that element, and one that names none to the PdS. */
const ELEMENT_PARAMETERS = ['route', 'linePoint', 'signal', 'point', 'crossing', 'circuit', 'zone', 'key'];

export function offersFor(
  subject: Subject,
  commands: readonly CommandEntry[],
  line: LineIndex,
  controls: StationControls,
): Offer[] {
  return commands.flatMap((entry) => {
    const names = entry.params.map(({ name }) => name);
    const elements = names.filter((name) => ELEMENT_PARAMETERS.includes(name));
    const supplied = suppliedBy(subject, entry.type, line, controls);
    const belongs =
      elements.length > 0 ? elements.every((name) => supplied[name]) : subject.kind === 'station';
    if (!names.includes('station') || !belongs) return [];
    const params = {
      station: subject.station,
      ...Object.fromEntries(elements.map((name) => [name, supplied[name] ?? ''])),
    };
    const regimes = line.stations.get(subject.station)?.regimes;
    const open = entry.params
      .filter(({ name }) => !Object.hasOwn(params, name))
      .map((param) => (param.name === 'regime' ? { ...param, values: regimes } : param));
    return [{ entry, params, open }];
  });
}

/** `block.request` and `block.consent` are of one family, and are shown together. */
export function byFamily(offers: readonly Offer[]): [family: string, members: Offer[]][] {
  const familyOf = ({ entry }: Offer): string => entry.type.split('.')[0] ?? '';
  return [...new Set(offers.map(familyOf))].map((family) => [
    family,
    offers.filter((offer) => familyOf(offer) === family),
  ]);
}

function suppliedBy(
  subject: Subject,
  type: string,
  line: LineIndex,
  controls: StationControls,
): Record<string, string | undefined> {
  const { kind, station, name } = subject;
  switch (kind) {
    case 'station':
      return {};
    case 'track':
    case 'throat':
      return { circuit: name };
    case 'section': {
      const end = line.circuits.get(`${station}/${name}`)?.section?.end;
      return { circuit: name, linePoint: type === 'block.reset' ? end?.name : undefined };
    }
    case 'signal': {
      // A starting signal stands for the line point that its route leads to.
      const home = line.stations.get(station)?.linePoints.find((each) => each.name === name);
      const linePoint = home?.name ?? routesSetAt(subject, line, controls).at(-1)?.linePoint;
      return { signal: name, linePoint: /^(block|line)\./.test(type) ? undefined : linePoint };
    }
    default:
      return { [kind]: name };
  }
}

/** The routes in force from a signal, or from or to a line point. Those that a train has entered come first. */
export function routesSetAt(
  { kind, station, name }: Subject,
  line: LineIndex,
  controls: StationControls,
): RouteLayout[] {
  const routes = (line.stations.get(station)?.routes ?? []).filter((route) =>
    kind === 'signal' ? route.signal === name : route.from === name || route.to === name,
  );
  return ['occupied', 'locked', 'registered'].flatMap((phase) =>
    routes.filter((route) => controls.read('route', route.name) === phase),
  );
}
