import type { StationControls } from '../state/control-store';
import { blockHeading, type LineIndex } from './line-index';
import type { Subject } from './subject';

/** What keeps a block signal at stop, in the words of a `waiting` control. Undefined for any other signal. */
export function blockWaits(
  line: LineIndex,
  { station, name }: Subject,
  controls: StationControls,
): string[] | undefined {
  for (const stretch of line.layout.stretches.filter((each) => each.station === station)) {
    for (const { sections, signals } of stretch.lines) {
      const signal = signals.find((each) => each.name === name);
      const section = signal && sections[signal.joint - (signal.heading === 'A' ? 1 : 0)];
      const end = line.circuits.get(`${station}/${section}`)?.section?.end;
      if (!signal || !section || !end) continue;
      const unless = (kind: string, element: string, sound: string, wait = kind): string[] =>
        controls.read(kind, element) === sound ? [] : [`${wait}:${element}`];
      const equipment = stretch.equipment.filter((each) => each.sections.includes(section));
      return [
        ...(blockHeading(end.side, controls.read('block', end.name)) === signal.heading ? [] : ['direction']),
        ...unless('line', end.name, 'in-service', 'closure'),
        ...unless('circuit', section, 'free'),
        ...unless('lamp', name, 'ok'),
        ...equipment.flatMap(({ kind, name: element }) => {
          if (kind !== 'siding') return unless(kind, element, kind === 'crossing' ? 'closed' : 'ok');
          return [...unless('point', element, 'normal'), ...unless('hand-lock', element, 'locked')];
        }),
      ];
    }
  }
  return undefined;
}
