import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import type { Actor } from '../protocol';
import type { AreaLink } from '../server/area-link';
import { usePart, useValue } from '../state/observable';
import { cabInAddress, goToCab, NO_CAB } from './address';
import { CAB } from './words';

interface Props {
  actor: Actor;
  link: AreaLink;
}

function useHasCabs({ actor: { role }, link }: Props): boolean {
  const isSimulated = usePart(link.description, (description) => description?.field === 'simulated');
  return isSimulated && (role === 'driver' || role === 'instructor');
}

/** The train whose cab is open, '' for the list of trains, or undefined for the line. A driver starts in the cab. */
export function useOpenCab(props: Props): string | undefined {
  const { role, train = '' } = props.actor;
  const chosen = useValue(cabInAddress) ?? (role === 'driver' ? train : NO_CAB);
  return useHasCabs(props) && chosen !== NO_CAB ? chosen : undefined;
}

export function CabSwitch(props: Props): ReactNode {
  const say = useSay();
  const cab = useOpenCab(props);
  if (!useHasCabs(props)) return null;
  return (
    <div className="switch" role="group" aria-label={say(CAB.view)}>
      <button type="button" aria-pressed={cab === undefined} onClick={() => goToCab(NO_CAB)}>
        {say(CAB.line)}
      </button>
      <button
        type="button"
        aria-pressed={cab !== undefined}
        onClick={() => goToCab(cab ?? props.actor.train ?? '')}
      >
        {say(CAB.cab)}
      </button>
    </div>
  );
}
