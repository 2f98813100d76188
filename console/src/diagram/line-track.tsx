import type { ReactNode } from 'react';
import { stateText } from '../language/states';
import { joined } from '../language/text';
import { blockHeading } from '../line/line-index';
import type { StretchLayout } from '../protocol';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { boxAround, ROW_PITCH, translation } from './geometry/measures';
import { outside, type StretchShape } from './geometry/stretch-shape';
import { BlockGlyph } from './glyphs';
import { sectionState } from './rail-state';
import { Signal } from './signal';
import { Target } from './target';

interface Props {
  shape: StretchShape;
  track: StretchLayout['lines'][number];
}

/** One track of the open line. Only the block signals of the direction in force are lit, as on the ground. */
export function LineTrack({
  shape: { stretch, width },
  track: { line, sections, signals },
}: Props): ReactNode {
  const workstation = useWorkstation();
  const { station } = stretch;
  const controls = useValue(workstation.link.controls.of(station));
  const end = workstation.line.circuits.get(`${station}/${sections[0] ?? ''}`)?.section?.end;
  const heading = end && blockHeading(end.side, controls.read('block', end.name));
  const service = controls.read('line', end?.name);
  const closed = service !== 'in-service' && service !== 'unknown';
  const length = width / sections.length;
  const y = line * ROW_PITCH;
  return (
    <>
      {sections.map((name, index) => {
        const reading = controls.read('circuit', name);
        const centre = { x: (index + 0.5) * length, y };
        return (
          <Target
            key={name}
            subject={{ kind: 'section', station, name }}
            state={joined(
              [stateText('circuit', reading), ...(closed ? [stateText('line', service)] : [])],
              ', ',
            )}
            box={boxAround(centre, length - 2, 18)}
          >
            <path
              className={`rail section ${sectionState(reading, closed)}`}
              d={`M${index * length + 2} ${y}h${length - 4}`}
            />
            <g transform={translation(centre)}>
              <BlockGlyph heading={heading} closed={closed} reversed={heading !== (line === 1 ? 'B' : 'A')} />
            </g>
          </Target>
        );
      })}
      {signals
        .filter((signal) => signal.heading === heading)
        .map((signal) => (
          <Signal
            key={signal.name}
            station={station}
            name={signal.name}
            heading={signal.heading}
            at={{ x: signal.joint * length, y: y + outside(line) * 17 }}
            scale={0.7}
          />
        ))}
    </>
  );
}
