import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { TRAIN_KINDS } from '../language/terms';
import { kilometres } from '../language/text';
import type { RunningTrain } from '../protocol';
import { useWorkstation } from '../state/workstation';
import { goToCab } from './address';
import { CAB } from './words';

export function TrainChoice({ trains }: { trains: readonly RunningTrain[] }): ReactNode {
  const say = useSay();
  const { line } = useWorkstation();
  return (
    <>
      <h2>{say(CAB.choose)}</h2>
      {trains.length === 0 && <p className="muted">{say(CAB.noTrains)}</p>}
      <div className="trains-to-drive picture">
        {trains.map(({ train, kind, km, speedKmh, nextStop, driver }) => (
          <button key={train} type="button" onClick={() => goToCab(train)}>
            <span>
              <strong>{train}</strong> {say(TRAIN_KINDS[kind])}
            </span>
            <span>
              km {kilometres(km)} · {Math.round(speedKmh)} km/h
            </span>
            <span>{nextStop && `${say(CAB.nextStop)}: ${line.placeName(nextStop)}`}</span>
            <span className="muted">{say(driver === null ? CAB.simulatorDrives : CAB.drives(driver))}</span>
          </button>
        ))}
      </div>
    </>
  );
}
