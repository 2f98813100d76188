import { FACTS } from '../language/terms';
import { joined, kilometres, text } from '../language/text';
import type { ListedSlowdown, RunningLists, Text, Weekday } from '../protocol';

export const RUNNING = {
  title: text('Running', 'Circolazione'),
  empty: text('None.', 'Nessuna voce.'),
  slowdown: (id: string) => text(`Slowdown no. ${id}`, `Rallentamento n. ${id}`),
  interruption: (id: string) => text(`Interruption no. ${id}`, `Interruzione n. ${id}`),
  load: (id: string) => text(`TES ${id}`),
  inForce: text('in force', 'in atto'),
  planned: text('not yet in force', 'non ancora in atto'),
  untilRemoved: text('until removed', 'fino a cessazione'),
  endsIn: (distance: string) => text(`For ${distance}`, `Ancora ${distance}`),
  bothLines: text('both lines', 'entrambi i binari'),
  toDescribe: text('Out of service: enter the interruption', "Fuori servizio: inserire l'interruzione"),
  plannedInterruption: text('planned', 'programmata'),
  unplannedInterruption: text('unplanned', 'accidentale'),
  until: (day: string) => text(`until ${day}`, `fino al ${day}`),
  carriedBy: (trains: string) => text(`on train ${trains}`, `sul treno ${trains}`),
  unplannedGoods: text('Dangerous goods, not planned', 'Merci pericolose non programmate'),
  message: (id: string) => text(`Message #${id}`, `Messaggio #${id}`),
  trainData: text("The train's data", 'Dati del treno'),
} satisfies Record<string, Text | ((value: never) => Text)>;

export type ListName = keyof RunningLists | 'train-data';

/** The tab of each list, and its heading. */
export const LIST_TITLES: Record<ListName, { tab: Text; heading: Text }> = {
  'running-changes': {
    tab: text('Changes', 'Variazioni'),
    heading: text('Changes to the timetable', "Variazioni all'orario"),
  },
  'stock-uses': {
    tab: text('Stock', 'Materiale'),
    heading: text('Different use of stock', 'Diversa utilizzazione del materiale'),
  },
  slowdowns: {
    tab: text('Slowdowns', 'Rallentamenti'),
    heading: text('Slowdowns entered by the DCI', 'Rallentamenti inseriti dal DCI'),
  },
  interruptions: {
    tab: text('Interruptions', 'Interruzioni'),
    heading: text('Interruptions, planned and under way', 'Interruzioni programmate e in atto'),
  },
  loads: {
    tab: text('Loads', 'TES'),
    heading: text('Exceptional loads authorised to run', 'Trasporti eccezionali autorizzati'),
  },
  'train-data': {
    tab: text('Trains', 'Treni'),
    heading: text('Composition, loads and limits', 'Composizione, trasporti e limitazioni'),
  },
};

export const WEEKDAY_NAMES: Record<Weekday, Text> = {
  mon: text('Mon', 'lun'),
  tue: text('Tue', 'mar'),
  wed: text('Wed', 'mer'),
  thu: text('Thu', 'gio'),
  fri: text('Fri', 'ven'),
  sat: text('Sat', 'sab'),
  sun: text('Sun', 'dom'),
};

export function slowdownText({ fromKm, toKm, speedKmh, line }: ListedSlowdown): Text {
  const extent = text(`${speedKmh} km/h, km ${kilometres(fromKm)} – ${kilometres(toKm)}`);
  return joined([extent, line ? FACTS.line(line) : RUNNING.bothLines], ', ');
}

/** From `YYYY-MM-DD`. */
export function dayText(day: string): string {
  return day.split('-').reverse().join('/');
}
