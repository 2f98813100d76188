import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { elementText } from '../language/terms';
import type { Subject } from '../line/subject';
import { FIELD_FAULTS, type Text } from '../protocol';
import { FailureNotice } from '../shell/failure-notice';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { FaultIcon } from './fault-marks';
import { faultId, faultsOf } from './subjects';
import { useDisturbing, type Faults } from './use-faults';
import { INSTRUCTOR } from './words';

/** A button for each fault of an element and of its PdS, which causes it or, if it is in force, repairs it. */
export function ElementFaults({ subject, faults }: { subject: Subject; faults: Faults }): ReactNode {
  const say = useSay();
  const { line, link } = useWorkstation();
  const { station } = subject;
  const controls = useValue(link.controls.of(station));
  const { send, disabled, failure } = useDisturbing(faults);
  const inForce = new Set(faults.value?.field.map(faultId));
  const group = (of: Subject, title: Text): ReactNode => {
    const offered = faultsOf(of, controls, line);
    return (
      <div className="fault-group" role="group" aria-label={say(title)}>
        <h3>{say(title)}</h3>
        {offered.length === 0 && <p className="muted">{say(INSTRUCTOR.cannotFail)}</p>}
        {offered.map((fault) => {
          const isOn = inForce.has(faultId(fault));
          return (
            <button
              key={fault.fault}
              type="button"
              className={isOn ? 'repair-fault' : undefined}
              disabled={disabled}
              onClick={() => send('POST', isOn ? 'repairs' : 'faults', fault)}
            >
              {isOn ? `${say(INSTRUCTOR.repair)}: ` : <FaultIcon />}
              {say(FIELD_FAULTS[fault.fault].title)}
            </button>
          );
        })}
      </div>
    );
  };
  return (
    <>
      <FailureNotice failure={failure} />
      {subject.kind !== 'station' && group(subject, elementText(subject))}
      {group({ kind: 'station', station, name: station }, INSTRUCTOR.wholeStation(line.placeName(station)))}
    </>
  );
}
