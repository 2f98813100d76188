import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { inWords } from '../language/states';
import { SHORT_MODES, TRAIN_WORDS } from '../language/trains';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';

/** Struck through once it is only the last known. */
export function Mode({ train }: { train: string }): ReactNode {
  const say = useSay();
  const controls = useValue(useWorkstation().link.controls.trains.of(train));
  const [link, mode] = [controls.read('link'), controls.read('ssb-mode')];
  if (link === 'none' || mode === 'unknown') return <span className="muted">–</span>;
  const Tag = link === 'live' ? 'span' : 's';
  return <Tag className="mode">{say(inWords(SHORT_MODES, mode))}</Tag>;
}

/** Against its limit. A speed that is no longer reported is not shown at all. */
export function Speed({ train }: { train: string }): ReactNode {
  const say = useSay();
  const controls = useValue(useWorkstation().link.controls.trains.of(train));
  const [link, speed, limit] = [controls.read('link'), controls.read('speed'), controls.read('limit')];
  if (link === 'stale') return <span className="stale">{say(TRAIN_WORDS.stale)}</span>;
  if (link === 'off') return <span className="muted">{say(TRAIN_WORDS.signedOff)}</span>;
  if (link !== 'live') return null;
  if (Number(speed) > Number(limit)) return <span className="overspeed">{`${speed}>${limit}`}</span>;
  return (
    <span>
      {speed}
      {limit !== 'none' && <span className="muted">/{limit}</span>}
    </span>
  );
}
