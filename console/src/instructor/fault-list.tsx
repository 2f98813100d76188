import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { elementText } from '../language/terms';
import { joined } from '../language/text';
import { TRAIN_WORDS } from '../language/trains';
import { FIELD_FAULTS, isDisturbed, TRAIN_FAULTS, type SimulatedTrain, type Text } from '../protocol';
import { FailureNotice } from '../shell/failure-notice';
import { useWorkstation } from '../state/workstation';
import { FaultIcon } from './fault-marks';
import { Pane } from './pane';
import { faultId, subjectOf } from './subjects';
import { useAreaTime } from './times';
import { useDisturbing, type Faults } from './use-faults';
import { INSTRUCTOR } from './words';

/** The field's faults, and then what trains have yet to suffer. */
export function FaultList({ faults }: { faults: Faults }): ReactNode {
  const say = useSay();
  const { line, selector } = useWorkstation();
  const timeOf = useAreaTime();
  const { send, disabled, failure } = useDisturbing(faults);

  const pendingOn = ({ lateMinutes, heldUntil, holds, faults }: SimulatedTrain): Text[] => {
    const at = (place?: string): Text[] =>
      place === undefined ? [] : [INSTRUCTOR.at(line.placeName(place))];
    return [
      ...(lateMinutes ? [INSTRUCTOR.comesLate(lateMinutes)] : []),
      ...(heldUntil === undefined ? [] : [INSTRUCTOR.heldUntil(timeOf(heldUntil))]),
      ...holds.map(({ minutes, place }) => INSTRUCTOR.heldFor(minutes, at(place)[0] ?? INSTRUCTOR.here)),
      ...faults.map(({ fault, place }) => joined([TRAIN_FAULTS[fault], ...at(place)], ' ')),
    ];
  };
  const { field = [], trains = [] } = faults.value ?? {};
  const rows = [
    ...field.map((fault) => {
      const subject = subjectOf(fault, line);
      const element = subject.kind === 'station' ? '' : ` · ${say(elementText(subject))}`;
      return {
        id: faultId(fault),
        where: line.placeName(fault.station) + element,
        what: say(FIELD_FAULTS[fault.fault].title),
        select: () => selector.inspect(subject),
        verb: say(INSTRUCTOR.repair),
        undo: () => send('POST', 'repairs', fault),
      };
    }),
    ...trains.filter(isDisturbed).map((train) => ({
      id: `${train.train} ${train.dueAt}`,
      where: say(TRAIN_WORDS.train(train.train)),
      what: say(joined(pendingOn(train), '; ')),
      select: () => selector.inspectTrain(train.train),
      verb: say(INSTRUCTOR.withdraw),
      undo: () => send('DELETE', `train-faults/${train.train}`),
    })),
  ];
  const repairAll = (
    <button type="button" disabled={disabled || rows.length === 0} onClick={() => send('DELETE', 'faults')}>
      {say(INSTRUCTOR.repairAll)}
    </button>
  );
  return (
    <Pane label={say(INSTRUCTOR.inForce)} tools={repairAll}>
      <FailureNotice failure={failure ?? faults.failure} />
      {faults.isCurrent && rows.length === 0 && <p className="muted">{say(INSTRUCTOR.noFaults)}</p>}
      <ul className="fault-list picture">
        {rows.map(({ id, where, what, select, verb, undo }) => (
          <li key={id}>
            <FaultIcon />
            <button type="button" className="wording" onClick={select}>
              <strong>{where}</strong> <span>{what}</span>
            </button>
            <button type="button" aria-label={`${verb} ${where}: ${what}`} disabled={disabled} onClick={undo}>
              {verb}
            </button>
          </li>
        ))}
      </ul>
    </Pane>
  );
}
