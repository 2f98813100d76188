import type { ReactNode } from 'react';
import type { Circuit } from '../line/line-index';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { translation, type Position } from './geometry/measures';
import { TrainGlyph } from './glyphs';

/** The numbers of the trains whose fronts are in one station or stretch. */
export function TrainLabels({
  place,
  berth,
}: {
  place: number;
  berth: (circuit: Circuit) => Position;
}): ReactNode {
  return useValue(useWorkstation().tracker.trains)
    .filter(({ front }) => front.place === place)
    .map(({ id, number, heading, front }) => (
      <g key={id} transform={translation(berth(front))}>
        <TrainGlyph number={number} heading={heading} />
      </g>
    ));
}
