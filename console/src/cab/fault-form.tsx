import { useState, type ReactNode, type SubmitEvent } from 'react';
import { useSay } from '../language/language';
import { joined, reasonText } from '../language/text';
import { WORDS } from '../language/words';
import { TRAIN_FAULT_KINDS, TRAIN_FAULTS, type Text, type TrainFault } from '../protocol';
import { HttpError, request } from '../server/http';
import { useWorkstation } from '../state/workstation';
import { CAB } from './words';

export function FaultForm({ token, train }: { token: string; train: string }): ReactNode {
  const say = useSay();
  const { line, link } = useWorkstation();
  const [fault, setFault] = useState<TrainFault>(TRAIN_FAULT_KINDS[0]);
  const [place, setPlace] = useState('');
  const [answer, setAnswer] = useState<Text>();
  const { stations, stretches } = line.layout;
  const places = [...stations, ...stretches.flatMap(({ halts }) => halts)].sort(
    (one, other) => one.km - other.km,
  );
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const body = { train, fault, ...(place && { place }) };
    request(`areas/${link.area}/train-faults`, { token, method: 'POST', body }).then(
      () => setAnswer(joined([CAB.injected, TRAIN_FAULTS[fault]], ': ')),
      (error: unknown) => {
        const reason = error instanceof HttpError ? error.outcome?.reasons?.[0] : undefined;
        setAnswer(reason ? reasonText(reason) : WORDS.unreachable);
      },
    );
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
      <button>{say(CAB.inject)}</button>
      <p role="status">{answer && say(answer)}</p>
    </form>
  );
}
