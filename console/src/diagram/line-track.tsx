import type { ReactNode } from 'react';
import { blockHeading } from '../line/line-index';
import type { StretchLayout } from '../protocol';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { isDrawn, outside, type StretchShape } from './geometry/stretch-shape';
import { Section } from './section';
import { Signal } from './signal';

interface Props {
  shape: StretchShape;
  track: StretchLayout['lines'][number];
}

/** One track of the open line. Only the block signals of the direction in force are lit, as on the ground. */
export function LineTrack({ shape, track: { line, sections, signals } }: Props): ReactNode {
  const { stretch, width, pitch } = shape;
  const workstation = useWorkstation();
  const { station } = stretch;
  const controls = useValue(workstation.link.controls.of(station));
  const end = workstation.line.circuits.get(`${station}/${sections[0] ?? ''}`)?.section?.end;
  const heading = end && blockHeading(end.side, controls.read('block', end.name));
  const length = width / sections.length;
  const y = line * pitch;
  return (
    <>
      {sections.map(
        (name, index) =>
          isDrawn(shape, (index + 0.5) * length) && (
            <Section
              key={name}
              station={station}
              name={name}
              centre={{ x: (index + 0.5) * length, y }}
              length={length}
              end={end}
              normalHeading={line === 1 ? 'B' : 'A'}
              controls={controls}
            />
          ),
      )}
      {signals
        .filter((signal) => signal.heading === heading && isDrawn(shape, signal.joint * length))
        .map((signal) => (
          <Signal
            key={signal.name}
            station={station}
            name={signal.name}
            heading={signal.heading}
            at={{ x: signal.joint * length, y: y + outside(line) * 18 }}
            scale={0.8}
          />
        ))}
    </>
  );
}
