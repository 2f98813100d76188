import { HEADINGS, OTHER_COMMANDS, SHORT_TITLES } from '../language/commands';
import { isUnacknowledged, type Alarm } from '../line/alarms';
import { zoneOf } from '../line/line-index';
import { linePointOfSignal } from '../line/routes';
import type { Subject } from '../line/subject';
import { NEVER_SHELVED, type Text } from '../protocol';
import { rulingOut } from './never';
import { awaitedRouteOffers, routeChoices } from './route-offers';
import {
  familyOf,
  hasForm,
  isAboutTrain,
  isOfTrainList,
  type CommandEntry,
  type Offer,
  type Scene,
} from './scene';

/** A command that names one of these belongs to that element, and one that names none to the PdS. */
const ELEMENT_PARAMETERS = [
  'linePoint',
  'signal',
  'point',
  'crossing',
  'shoe',
  'circuit',
  'track',
  'zone',
  'key',
  'alarm',
  'request',
];

/** The families of a line point's commands that are about its signals, and about its branch. */
const AT_SIGNALS = ['route', 'signals', 'departure', 'degraded', 'order'];
const ON_BRANCHES = ['branch', 'shuttle'];
/** Those that the sections of its line offer too. */
const AT_SECTIONS = ['block.reset', 'train.announce', 'train.unannounce'];

/** A telecontrolled zone needs these only while its PdS is unattended, so its row leaves them to its tracks. */
const BY_AUTHORISATION = ['zone.authorise', 'zone.reactivate'];

type Supplied = Readonly<Record<string, string | undefined>>;

export function offersFor(subject: Subject, scene: Scene): Offer[] {
  const offers = scene.commands.flatMap((entry) => {
    if (familyOf(entry) === 'shift') return [];
    if (familyOf(entry) === 'describer') return subject.kind === 'station' ? areaOffer(entry) : [];
    if (takes(entry, 'route')) return routeOffer(entry, subject, scene);
    if (elementsOf(entry).length === 0) return subject.kind === 'station' ? offerOf(entry, {}, scene) : [];
    return offerOf(entry, suppliedBy(subject, entry, scene), scene);
  });
  // Last, so that no other button moves under the pointer when they come and go.
  return [...offers, ...awaitedRouteOffers(subject, scene)];
}

/** For a row of the key board: its key, and its zone unless it is TI. */
export function keyOffers(key: string, scene: Scene): Offer[] {
  const zone = scene.station.zones.find(({ name }) => name === key);
  const offers = [...rowOffers({ key }, scene), ...rowOffers({ zone: zone?.name }, scene)];
  return offers.filter(({ entry }) => zone?.local === true || !BY_AUTHORISATION.includes(entry.type));
}

export function alarmOffers(alarm: Alarm, scene: Scene): Offer[] {
  const isShelved = alarm.state === 'shelved';
  const applies: Readonly<Record<string, boolean>> = {
    'alarm.acknowledge': isUnacknowledged(alarm),
    'alarm.shelve': !isShelved && !NEVER_SHELVED.includes(alarm.kind),
    'alarm.unshelve': isShelved,
  };
  return rowOffers({ alarm: alarm.name }, scene).filter(({ entry }) => applies[entry.type] ?? true);
}

export function mayRepair(commands: readonly CommandEntry[]): boolean {
  return commands.some((entry) => takes(entry, 'request'));
}

export function maintenanceOffers(request: string, scene: Scene): Offer[] {
  return rowOffers({ request }, scene);
}

export function underHeadings(offers: readonly Offer[]): [heading: Text, members: Offer[]][] {
  const headingOf = ({ entry }: Offer): Text =>
    HEADINGS.find(({ families }) => families.includes(familyOf(entry)))?.title ?? OTHER_COMMANDS;
  return [...HEADINGS.map(({ title }) => title), OTHER_COMMANDS]
    .map((heading): [Text, Offer[]] => [heading, offers.filter((offer) => headingOf(offer) === heading)])
    .filter(([, members]) => members.length > 0);
}

function takes({ params }: CommandEntry, parameter: string): boolean {
  return params.some(({ name }) => name === parameter);
}

function elementsOf(entry: CommandEntry): string[] {
  return ELEMENT_PARAMETERS.filter((name) => takes(entry, name));
}

/** Empty unless the command is for what is supplied, and can ever apply to it. */
function offerOf(entry: CommandEntry, supplied: Supplied, scene: Scene): Offer[] {
  const params: Record<string, string> = { station: scene.station.code };
  for (const name of elementsOf(entry)) {
    const value = supplied[name];
    if (value === undefined) return [];
    params[name] = value;
  }
  if (!takes(entry, 'station') || isAboutTrain(entry) || familyOf(entry) === 'message') return [];
  if (isOfTrainList(entry) || rulingOut(entry, params, scene).length > 0) return [];
  const open = entry.params
    .filter(({ name }) => !Object.hasOwn(params, name))
    .map((param) => (param.name === 'regime' ? { ...param, values: regimeChoices(entry, scene) } : param));
  const title = (hasForm(entry) ? SHORT_TITLES[entry.type] : undefined) ?? entry.title;
  return [{ entry, title, params, open }];
}

/** It is for the whole area, so every PdS has it. */
function areaOffer(entry: CommandEntry): Offer {
  return { entry, title: entry.title, params: {}, open: [] };
}

function rowOffers(supplied: Supplied, scene: Scene): Offer[] {
  return scene.commands
    .filter((entry) => elementsOf(entry).length > 0)
    .flatMap((entry) => offerOf(entry, supplied, scene))
    .map((offer) => ({ ...offer, title: SHORT_TITLES[offer.entry.type] ?? offer.title }));
}

function routeOffer(entry: CommandEntry, subject: Subject, scene: Scene): Offer[] {
  const values = routeChoices(entry, subject, scene).map(({ name }) => name);
  if (values.length === 0) return [];
  return offerOf(entry, {}, scene).map((offer) => ({
    ...offer,
    open: offer.open.map((param) => (param.name === 'route' ? { ...param, values } : param)),
  }));
}

/** The positions of the DM's levers. A permanent route has its own commands, and EDCO needs no consent. */
function regimeChoices({ type }: CommandEntry, { station }: Scene): string[] {
  return station.regimes.filter(
    (regime) => !regime.includes('/') && (type !== 'regime.consent' || regime !== 'EDCO'),
  );
}

function suppliedBy(subject: Subject, entry: CommandEntry, { line, station, controls }: Scene): Supplied {
  const { kind, name } = subject;
  switch (kind) {
    case 'track':
    case 'throat': {
      const zone = station.control === 'remote' ? zoneOf(station, name) : undefined;
      return { circuit: name, track: kind === 'track' ? name : undefined, zone, key: zone };
    }
    case 'section': {
      const end = line.circuits.get(`${station.code}/${name}`)?.section?.end;
      const isOwn = AT_SECTIONS.includes(entry.type) || ON_BRANCHES.includes(familyOf(entry));
      return { circuit: name, linePoint: isOwn ? end?.name : undefined };
    }
    case 'signal': {
      const linePoint = linePointOfSignal(station, subject, controls);
      // The Tz lever is the home signal's alone.
      const isOwn =
        entry.type === 'degraded.override' ? linePoint === name : AT_SIGNALS.includes(familyOf(entry));
      return { signal: name, linePoint: isOwn ? linePoint : undefined };
    }
    default:
      return { [kind]: name };
  }
}
