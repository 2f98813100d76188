import { useState, type ReactNode, type SubmitEvent } from 'react';
import { useSay } from '../language/language';
import { joined } from '../language/text';
import { TRAIN_FAULT_KINDS, TRAIN_FAULTS, type TrainFault } from '../protocol';
import { useAction } from '../server/use-action';
import { FailureNotice } from '../shell/failure-notice';
import { useWorkstation } from '../state/workstation';
import { CAB } from './words';

export function FaultForm({ train }: { train: string }): ReactNode {
  const say = useSay();
  const { line } = useWorkstation();
  const action = useAction();
  const [fault, setFault] = useState<TrainFault>(TRAIN_FAULT_KINDS[0]);
  const [place, setPlace] = useState('');
  const [injected, setInjected] = useState<TrainFault>();
  const { stations, stretches } = line.layout;
  const places = [...stations, ...stretches.flatMap(({ halts }) => halts)].sort(
    (one, other) => one.km - other.km,
  );
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    void action
      .send('POST', 'train-faults', { train, fault, ...(place && { place }) })
      .then((done) => setInjected(done && fault));
  };
  return (
    <form className="fault-form" onSubmit={submit}>
      <select
        aria-label={say(CAB.fault)}
        value={fault}
        onChange={({ target }) => setFault(target.value as TrainFault)}
      >
        {TRAIN_FAULT_KINDS.map((kind) => (
          <option key={kind} value={kind}>
            {say(TRAIN_FAULTS[kind])}
          </option>
        ))}
      </select>
      <select aria-label={say(CAB.where)} value={place} onChange={({ target }) => setPlace(target.value)}>
        <option value="">{say(CAB.firstChance)}</option>
        {places.map(({ code, name }) => (
          <option key={code} value={code}>
            {name}
          </option>
        ))}
      </select>
      <button disabled={action.disabled}>{say(CAB.inject)}</button>
      <p role="status">{injected && say(joined([CAB.injected, TRAIN_FAULTS[injected]], ': '))}</p>
      <FailureNotice failure={action.failure} />
    </form>
  );
}
