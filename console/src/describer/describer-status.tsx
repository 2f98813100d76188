import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import '../proof/proof.css';
import type { AreaSource } from '../state/area-source';
import type { StationControls } from '../state/control-store';
import { usePart } from '../state/observable';
import { DESCRIBER } from './words';

export function isDescriberDown(centre: StationControls): boolean {
  return centre.read('describer') === 'failed';
}

export function DescriberStatus({ link }: { link: AreaSource }): ReactNode {
  const say = useSay();
  return (
    usePart(link.controls.of('centre'), isDescriberDown) && (
      <strong className="record-alarm" role="alert" title={say(DESCRIBER.advice)}>
        {say(DESCRIBER.failed)}
      </strong>
    )
  );
}
