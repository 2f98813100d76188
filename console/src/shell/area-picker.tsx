import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import { useAreas, type AreaEntry } from '../server/areas';
import { showArea } from './open-area';
import { screenInAddress } from './screen-address';
import { SHELL } from './words';

/** Each area that is not for training, with those made from it. One whose origin is not listed stands alone. */
export function familiesOf(areas: readonly AreaEntry[]): { head: AreaEntry; training: AreaEntry[] }[] {
  const headOf = (entry: AreaEntry): AreaEntry => {
    const origin = areas.find(({ area }) => area === entry.training?.origin);
    return origin ? headOf(origin) : entry;
  };
  return areas
    .filter((entry) => headOf(entry) === entry)
    .map((head) => ({ head, training: areas.filter((entry) => entry !== head && headOf(entry) === head) }));
}

export function AreaPicker({ current }: { current: string }): ReactNode {
  const say = useSay();
  const areas = useAreas();
  if (areas.length < 2) return null;
  const option = ({ area, name }: AreaEntry): ReactNode => (
    <option key={area} value={area}>
      {area} · {name}
    </option>
  );
  return (
    <select
      className="area-picker"
      aria-label={say(WORDS.area)}
      value={current}
      onChange={({ target }) => showArea(target.value, screenInAddress.get())}
    >
      {familiesOf(areas).flatMap(({ head, training }) => [
        option(head),
        training.length > 0 && (
          <optgroup key={`from ${head.area}`} label={say(SHELL.trainingFrom(head.area))}>
            {training.map(option)}
          </optgroup>
        ),
      ])}
    </select>
  );
}
