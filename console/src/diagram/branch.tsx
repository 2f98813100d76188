import type { ReactNode } from 'react';
import type { LinePointLayout } from '../line/line-index';
import type { StationControls } from '../state/control-store';
import { translation } from './geometry/measures';
import {
  BRANCH_NAME_SIZE,
  branchCentre,
  branchWidth,
  outwards,
  type StationShape,
} from './geometry/station-shape';
import { outside } from './geometry/stretch-shape';
import { Flags, type Flag } from './flag-glyphs';
import { Section } from './section';

interface Props {
  shape: StationShape;
  linePoint: LinePointLayout;
  branch: NonNullable<LinePointLayout['branch']>;
  flags: readonly Flag[];
  controls: StationControls;
}

/** The one section of a branch, and where it leads. Its line point's flags take the name's place. */
export function Branch({ shape, linePoint, branch, flags, controls }: Props): ReactNode {
  const { name, side, at } = linePoint;
  const station = shape.station.code;
  const [centre, length] = [branchCentre(shape, linePoint), branchWidth(linePoint)];
  const y = centre.y + outside(at.row) * 18;
  return (
    <>
      <Section
        station={station}
        name={branch.section}
        centre={centre}
        length={length}
        end={{ station, name, side }}
        controls={controls}
      />
      {flags.length === 0 && (
        <text className="towards" x={centre.x} y={y} fontSize={BRANCH_NAME_SIZE}>
          {branch.towards}
        </text>
      )}
      <g transform={translation({ x: centre.x - outwards(side) * (length / 2 - 3), y })}>
        <Flags flags={flags} side={side} room={length + 38} />
      </g>
    </>
  );
}
