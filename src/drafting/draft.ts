import { basename } from 'node:path';
import { present } from '../line/graph';
import { parseLine } from '../line/line-file';
import type { Line } from '../line/model';
import { InputError } from '../protocol/input-error';
import type { Timetable } from '../timetable/model';
import { codesOf } from './codes';
import { corridorThrough, namesOf, type Corridor } from './corridor';
import { findStop } from './find-stop';
import { lineText, type DraftPlace, type LineDraft } from './line-text';
import { pairsOf } from './lists';
import type { Distance, Network, Way } from './network';
import { chooseStations, trainsEndingAt } from './plans';
import { speedFor, TOP_SPEED_KMH, type LineSpeed } from './speed';

const DEFAULT_TIMEZONE = 'Europe/Rome';
/** Of a name or a stopId in a line file. */
const MAX_NAME_LENGTH = 100;
const MAX_TRAINS_NAMED = 10;

const KM_SOURCES: Readonly<Record<Distance['source'], string>> = {
  shape: "the feed's shape distances",
  position: 'straight lines between the stops',
  time: 'running times, where a stop has no usable position',
  guess: 'a guess, where a stop has neither position nor time',
};

export interface DraftRequest {
  readonly from: string;
  readonly to: string;
  readonly via?: readonly string[];
  readonly area?: string;
}

export interface Draft {
  readonly text: string;
  readonly line: Line;
  readonly timetable: Timetable;
  /** What was chosen for the user, or may surprise them. The file has them too. */
  readonly notes: readonly string[];
}

/** The corridor comes from the whole network; its plans and speed, from the trains as they are read for it. */
export async function draftLine(
  network: Network,
  { from, to, via = [], area }: DraftRequest,
  readTimetable: (line: Line) => Promise<Timetable>,
): Promise<Draft> {
  const corridor = corridorThrough(
    network,
    [from, ...via, to].map((text) => findStop(network, text)),
  );
  const places = placesAlong(network, corridor.stops);
  const ends = places.filter(({ control }) => control === 'gate');
  const outline: LineDraft = {
    area: area ?? ends.map(({ code }) => code).join(''),
    name: cut(ends.map(({ name }) => name).join(' - ')),
    timezone: network.timezone ?? DEFAULT_TIMEZONE,
    speed: TOP_SPEED_KMH,
    places,
    comments: [],
  };
  const compile = (draft: LineDraft): Line => parseLine(lineText(draft), 'the draft');
  const timetable = await readTimetable(compile(outline));
  if (timetable.trips.length === 0)
    throw new InputError([`${network.name}: no train can be run on ${outline.name}.`, ...timetable.warnings]);

  const planned = { ...outline, places: withPlans(places, timetable) };
  const speed = speedFor(compile(planned), timetable.trips);
  const notes = notesOn(network, corridor, speed);
  const draft = { ...planned, speed: speed.kmh, comments: [...preface(network, corridor), ...notes] };
  return { text: lineText(draft), line: compile(draft), timetable, notes };
}

/** Gates at the ends, and only halts between. */
function placesAlong(network: Network, stops: Way): DraftPlace[] {
  const codes = codesOf(network, stops);
  let [metres, hectometres] = [0, -1];
  return stops.map((stop, index) => {
    const before = stops[index - 1];
    metres += before ? network.distance(before, stop).metres : 0;
    hectometres = Math.max(hectometres + 1, Math.round(metres / 100));
    const isEnd = index === 0 || index === stops.length - 1;
    return {
      code: present(codes.get(stop), 'the code of a stop'),
      name: cut(stop.name),
      km: hectometres / 10,
      ...(isEnd ? { plan: 'station', control: 'gate' } : { plan: 'halt' }),
      stopId: stop.isKnownByName || stop.id.length > MAX_NAME_LENGTH ? undefined : stop.id,
    };
  });
}

function withPlans(places: readonly DraftPlace[], { trips }: Timetable): DraftPlace[] {
  const ending = trainsEndingAt(trips);
  const stations = chooseStations(places, ending);
  return places.map((place) => {
    if (place.control) return place;
    const plan = stations.has(place.code) ? 'station' : 'halt';
    const remark =
      plan === 'station' ? 'trains start or end here' : 'its trains start or end at the next station';
    return { ...place, plan, remark: ending.has(place.code) ? remark : undefined };
  });
}

function preface(network: Network, { stops }: Corridor): string[] {
  const sources = new Set(pairsOf(stops).map(([from, to]) => KM_SOURCES[network.distance(from, to).source]));
  return [
    `Drafted by "telecomando line new". Stop names and ids are those of ${basename(network.name)}.`,
    `The km come from ${[...sources].join('; and from ')}.`,
    'The double track, plans, block and speed are illustrative, not the real installation.',
    'Change them as docs/line-file.md describes, then run "telecomando line check".',
  ];
}

function notesOn(network: Network, { stops, otherWays }: Corridor, { kmh, tooFast }: LineSpeed): string[] {
  const [first, ...others] = stops;
  const last = others.at(-1);
  const isThrough = first && last && network.patternsAt(first).some((each) => each.stops.includes(last));
  const more = tooFast.length - MAX_TRAINS_NAMED;
  const late = `${tooFast.slice(0, MAX_TRAINS_NAMED).join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
  return [
    otherWays.length > 0 &&
      `There is more than one way, and this is the one that most trains take. Others go by ${namesOf(otherWays)}: ` +
        `draft one with --via "${otherWays[0]?.name}".`,
    !isThrough && 'No train calls at both ends: the line joins the runs of several.',
    network.timezone === undefined && `The feed gives no valid time zone, so ${DEFAULT_TIMEZONE} is assumed.`,
    tooFast.length > 0 &&
      `These trains are timed faster than they can run at ${kmh} km/h, and will be late: ${late}.`,
  ].filter((note) => note !== false);
}

function cut(name: string): string {
  return name.slice(0, MAX_NAME_LENGTH).trim();
}
