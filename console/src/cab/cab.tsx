import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { TRAIN_KINDS } from '../language/terms';
import { WORDS } from '../language/words';
import type { CabFrame, CabView } from '../protocol';
import { usePart, useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { goToCab } from './address';
import { adviceFor } from './advice';
import type { CabLink } from './cab-link';
import { FaultForm } from './fault-form';
import { useCabKeys } from './keys';
import { Lever, Pedals } from './lever';
import { LineAhead } from './line-ahead';
import { Radio } from './radio';
import { Speedometer } from './speedometer';
import { SsbPanel } from './ssb-panel';
import { Switches } from './switches';
import { Windscreen } from './windscreen';
import { CAB } from './words';

interface Props {
  cab: CabLink;
  frame: CabFrame;
  view: CabView;
  isLive: boolean;
}

export function Cab(props: Props): ReactNode {
  const { cab, frame, view, isLive } = props;
  const say = useSay();
  const { actor } = useWorkstation();
  const canDrive = frame.isDriving && isLive;
  useCabKeys(cab, canDrive);
  return (
    <main className={isLive ? 'cab' : 'cab frozen'}>
      <Heading {...props} />
      <div className="cab-view picture">
        <Windscreen view={view} isLive={isLive} />
        <LineAhead view={view} />
        <Prompt {...props} />
      </div>
      <fieldset className="desk picture" disabled={!canDrive}>
        <Lever cab={cab} />
        <Speedometer view={view} />
        <SsbPanel cab={cab} view={view} />
        <Pedals cab={cab} view={view} />
      </fieldset>
      <aside>
        <Radio cab={cab} train={view.train} isDriving={frame.isDriving} />
        <fieldset className="cab-tools" disabled={!canDrive}>
          <legend>{say(CAB.switches)}</legend>
          <Switches cab={cab} view={view} />
        </fieldset>
        {actor.role === 'instructor' && (
          <fieldset className="cab-tools" disabled={!isLive}>
            <legend>{say(CAB.instructor)}</legend>
            <FaultForm train={view.train} />
          </fieldset>
        )}
      </aside>
    </main>
  );
}

function Heading({
  cab,
  frame: { trains, isDriving },
  view: { train, kind, data },
  isLive,
}: Props): ReactNode {
  const say = useSay();
  const driver = trains.find((each) => each.train === train)?.driver ?? null;
  const other = driver === null ? CAB.simulatorDrives : CAB.drives(driver);
  return (
    <header>
      <button type="button" className="quiet" onClick={() => goToCab('')}>
        ‹ {say(CAB.allTrains)}
      </button>
      <h2>
        {say(WORDS.train)} {train}
      </h2>
      <span className="muted">
        {say(TRAIN_KINDS[kind])} · {data.lengthMetres} m · {data.massTonnes} t ·{' '}
        {say(CAB.brakedMass(data.brakedMassPercent))}
      </span>
      <strong className="picture">{say(isDriving ? CAB.youDrive : other)}</strong>
      <button
        type="button"
        className={isDriving ? undefined : 'primary'}
        disabled={!isLive || (!isDriving && driver !== null)}
        onClick={() => void cab.operate({ type: isDriving ? 'release' : 'take' })}
      >
        {say(isDriving ? CAB.release : CAB.take)}
      </button>
    </header>
  );
}

function Prompt({ cab, frame, view }: Props): ReactNode {
  const say = useSay();
  const { trains } = useWorkstation().link.controls;
  const superoRosso = usePart(trains.of(view.train), (controls) => controls.read('supero-rosso'));
  const refusal = useValue(cab.refusal);
  const advice = frame.isDriving ? adviceFor(view, superoRosso) : undefined;
  return (
    <div className="cab-prompt" role="status">
      {refusal && <p>✕ {say(refusal)}</p>}
      {advice && <p className={advice.isUrgent ? 'pressing' : undefined}>{say(advice.words)}</p>}
    </div>
  );
}
