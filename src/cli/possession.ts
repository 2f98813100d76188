import type { Line } from '../line/model';
import { InputError } from '../protocol/input-error';
import type { Possession } from '../simulator/stand-in-possessions';
import { emptySchedule } from '../timetable/schedule';
import { daysAfter, instantOf } from '../timetable/wall-clock';

const TIME = '((?:[01]?\\d|2[0-3]):[0-5]\\d)';
const FORM = new RegExp(`^([^:@]+):([^:@]+)@${TIME}-${TIME}$`);

/** `LOC:B1@10:00-12:00`. An end that is not after the start is on the next day. */
export function parsePossession(text: string, line: Line, date: string): Possession {
  const refuse = (why: string): never => {
    throw new InputError(`--close ${text}: ${why}`);
  };
  const [, code, name = '', starts = '', ends = ''] = FORM.exec(text) ?? [];
  if (code === undefined) return refuse('it must be PDS:LINEPOINT@HH:MM-HH:MM, such as LOC:B1@10:00-12:00.');
  const station =
    line.stations.get(code) ??
    refuse(`there is no PdS ${code}. They are ${[...line.stations.keys()].join(', ')}.`);
  const { block } = (
    station.linePoints.get(name) ??
    refuse(`${code} has no line point ${name}. It has ${[...station.linePoints.keys()].join(', ')}.`)
  ).lineTrack;
  if (!block.ends.A || !block.ends.B) refuse('that line leaves the area. Choose one between two PdS.');
  const schedule = emptySchedule(line);
  const [from, until] = [instantOf(schedule, date, starts), instantOf(schedule, date, ends)];
  return { block, from, until: until > from ? until : instantOf(schedule, daysAfter(date, 1), ends) };
}
