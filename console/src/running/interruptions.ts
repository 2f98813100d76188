import type { Say } from '../language/language';
import { FACTS } from '../language/terms';
import { WORDS } from '../language/words';
import { stretchBeyond, type LineIndex } from '../line/line-index';
import type { CommandEntry } from '../offers/scene';
import type { ControlStore } from '../state/control-store';

export type LineEnd = { readonly station: string; readonly linePoint: string };

/** Such as "Albereto–Castellina, odd line": the same from either end. */
export function lineName({ station: code, linePoint: name }: LineEnd, line: LineIndex, say: Say): string {
  const station = line.stations.get(code);
  const linePoint = station?.linePoints.find((each) => each.name === name);
  if (linePoint?.branch) return `${line.placeName(code)}–${linePoint.branch.towards}`;
  const stretch = station && linePoint && stretchBeyond(line, station, linePoint);
  if (!stretch) return `${line.placeName(code)} ${name}`;
  const ends = [stretch.from, stretch.to].map((end) => (end ? line.placeName(end) : say(WORDS.lineEnd)));
  return `${ends.join('–')}, ${say(FACTS.line(linePoint.line))}`;
}

/** One end of each line that is out of service with no cause entered, if that is this operator's to enter. */
export function toDescribe(
  line: LineIndex,
  controls: ControlStore,
  commands: readonly CommandEntry[],
): LineEnd[] {
  if (!commands.some(({ type }) => type === 'interruption.describe')) return [];
  const byLine = new Map<string, LineEnd>();
  for (const [index, { code, linePoints }] of line.layout.stations.entries()) {
    for (const { name, side, line: track, branch } of linePoints) {
      if (controls.of(code).get().read('interruption', name) !== 'to-describe') continue;
      const key = branch ? `${code} ${name}` : `${side === 'A' ? index : index + 1}/${track}`;
      if (!byLine.has(key)) byLine.set(key, { station: code, linePoint: name });
    }
  }
  return [...byLine.values()];
}
