import type { ReactNode } from 'react';
import { stateText } from '../language/states';
import { joined } from '../language/text';
import type { Side, Text } from '../protocol';
import { useControl, useStationPart } from '../state/workstation';
import { translation, type Position } from './geometry/measures';
import { SignalGlyph } from './glyphs';
import { shownAspect } from './silence';
import { Target } from './target';
import { DIAGRAM } from './words';

interface Props {
  station: string;
  name: string;
  heading: Side;
  at: Position;
  scale?: number;
  rooted?: boolean;
  /** Its other lights, in words and drawn. */
  remarks?: readonly Text[];
  children?: ReactNode;
}

export function Signal({
  station,
  name,
  heading,
  at,
  scale = 1,
  rooted,
  remarks = [],
  children,
}: Props): ReactNode {
  const aspect = useStationPart(station, (controls) => shownAspect(controls, name));
  const failed = useControl(station, 'lamp', name) === 'failed';
  const waiting = !['none', 'unknown'].includes(useControl(station, 'waiting', name));
  return (
    <g transform={`${translation(at)} scale(${scale})`}>
      <Target
        subject={{ kind: 'signal', station, name }}
        state={joined(
          [stateText('aspect', aspect), ...(failed ? [DIAGRAM.lampFailed] : []), ...remarks],
          ', ',
        )}
        box={{ x: -15, y: -10, width: 30, height: 20 }}
      >
        <SignalGlyph aspect={aspect} heading={heading} waiting={waiting} rooted={rooted} failed={failed} />
      </Target>
      {children}
    </g>
  );
}
