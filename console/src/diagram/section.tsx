import type { ReactNode } from 'react';
import { stateText } from '../language/states';
import { joined } from '../language/text';
import { blockHeading, type BlockEnd } from '../line/line-index';
import type { Side } from '../protocol';
import type { StationControls } from '../state/control-store';
import { boxAround, translation, type Position } from './geometry/measures';
import { BlockGlyph } from './glyphs';
import { sectionState } from './rail-state';
import { Target } from './target';

interface Props {
  station: string;
  name: string;
  centre: Position;
  length: number;
  end: BlockEnd | undefined;
  /** A branch has none: it is a single line, run both ways alike. */
  normalHeading?: Side;
  controls: StationControls;
}

/** A block section, with the direction of its block. */
export function Section({ station, name, centre, length, end, normalHeading, controls }: Props): ReactNode {
  const reading = controls.read('circuit', name);
  const heading = end && blockHeading(end.side, controls.read('block', end.name));
  const service = controls.read('line', end?.name);
  const closed = service !== 'in-service' && service !== 'unknown';
  return (
    <Target
      subject={{ kind: 'section', station, name }}
      state={joined([stateText('circuit', reading), ...(closed ? [stateText('line', service)] : [])], ', ')}
      box={boxAround(centre, length - 2, 18)}
    >
      <g transform={translation(centre)}>
        <path
          className={`rail section ${sectionState(reading, closed)}`}
          d={`M${2 - length / 2} 0h${length - 4}`}
        />
        <BlockGlyph
          heading={heading}
          closed={closed}
          stabilised={service === 'stabilised'}
          reversed={heading !== (normalHeading ?? heading)}
        />
      </g>
    </Target>
  );
}
