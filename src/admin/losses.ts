import { kindOf } from '../centre/rest';
import type { Line } from '../line/model';
import { centreKey, type Controls } from '../protocol/controls';
import { parseTray } from '../protocol/messages';
import { parseRunningList } from '../protocol/running';
import type { Text } from '../protocol/text';

/** What a switch from an area at rest would drop, or keep without its effect, though none of it bars the switch. */
export function lossesOf(former: Line, controls: Controls, line: Line): Text[] {
  const count = (kinds: readonly string[], isLost: (value: string) => boolean): number =>
    Object.entries(controls).filter(([key, value]) => kinds.includes(kindOf(key)) && isLost(value)).length;
  const gone = vanished(former, line);
  const changes = parseRunningList('running-changes', controls[centreKey('running-changes')]);
  const interruptions = parseRunningList('interruptions', controls[centreKey('interruptions')]);
  const losses: [count: number, en: string, it: string][] = [
    [
      count(['alarm'], (value) => value !== 'none'),
      'Alarms, which are raised again if their cause lasts',
      'Allarmi, che si ripresentano se la causa permane',
    ],
    [
      count(['regime-consent'], (value) => value !== 'none'),
      'Unused consents to a regime',
      'Consensi a un regime non utilizzati',
    ],
    [
      count(['heating', 'lighting'], (value) => value === 'on'),
      'Point heating and platform lighting that are switched on',
      'Riscaldamenti dei deviatoi e illuminazioni inseriti',
    ],
    [
      gone.flatMap((code) => parseTray(controls[`${code}/messages`] ?? 'none')).length,
      'Messages that wait at a PdS which would vanish',
      'Messaggi in attesa in un PdS che scomparirebbe',
    ],
    [
      changes.filter((change) =>
        ('path' in change ? change.path.calls : 'place' in change ? [change] : []).some(
          ({ place }) => place !== undefined && !line.places.has(place),
        ),
      ).length,
      'Changes to the timetable, made by message, that name a place which would vanish',
      "Variazioni all'orario, disposte con messaggio, che citano una località che scomparirebbe",
    ],
    [
      interruptions.filter(({ station, linePoint }) => !line.stations.get(station)?.linePoints.has(linePoint))
        .length,
      'Planned interruptions at a line point which would vanish',
      'Interruzioni programmate su un punto di linea che scomparirebbe',
    ],
  ];
  return losses.flatMap(([number, en, it]) =>
    number > 0 ? { en: `${en}: ${number}`, it: `${it}: ${number}` } : [],
  );
}

/** The codes of the PdS that a new line no longer has. */
export function vanished(former: Line, line: Line): string[] {
  return [...former.stations.keys()].filter((code) => !line.stations.has(code));
}
