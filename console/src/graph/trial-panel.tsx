import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { FACTS, STATUSES } from '../language/terms';
import { Reasons } from '../panel/reasons';
import type { TrialResult } from '../protocol';
import type { Resource } from '../server/use-resource';
import type { Answer } from '../state/command-desk';
import { useIsLive, useWorkstation } from '../state/workstation';
import { commandOf, movedTo, trialOf, type Draft, type OrderDraft } from './drafts';
import { GRAPH, minutesText } from './words';

interface Props {
  draft: Draft;
  result: Resource<TrialResult>;
  setDraft: (draft: Draft | undefined) => void;
}

/** Apply waits for the effect of exactly what is shown. */
export function TrialPanel({
  draft,
  result: { value: answer, isCurrent, failure },
  setDraft,
}: Props): ReactNode {
  const [say, { line, desk, commandsAt }, isLive] = [useSay(), useWorkstation(), useIsLive()];
  const [sent, setSent] = useState<{ draft: Draft; answer?: Answer }>();
  const trial = trialOf(draft);
  const place = line.placeName(draft.station);
  const own = sent?.draft === draft ? sent : undefined;
  const refusal = own?.answer;
  const apply = async (): Promise<void> => {
    if (!trial) return;
    setSent({ draft });
    const answer = await desk.ask(commandOf(trial));
    if (typeof answer === 'object' && ['accepted', 'confirm'].includes(answer.status)) setDraft(undefined);
    else setSent({ draft, answer });
  };
  const mayApply = trial && isCurrent && isLive && (!own || refusal);
  return (
    <section className="graph-trial" aria-label={say(GRAPH.trial)}>
      <h2>{say(GRAPH.trial)}</h2>
      {draft.type === 'list.track' ? (
        <strong>{say(GRAPH.onTrack(draft.train, draft.track, place))}</strong>
      ) : (
        <OrderEditor draft={draft} setDraft={setDraft} />
      )}
      <div role="status">
        {failure && <p className="problem">{say(failure.text)}</p>}
        {!failure && !isCurrent && <p className="muted">{say(trial ? GRAPH.working : GRAPH.chooseOrder)}</p>}
        {isCurrent && answer?.feasible === false && <p className="notice">{say(GRAPH.infeasible)}</p>}
        {isCurrent && answer && <Effects result={answer} />}
      </div>
      {refusal && (
        <div className="outcome failed">
          {typeof refusal === 'string' ? (
            <strong>{say(STATUSES[refusal])}</strong>
          ) : (
            <>
              <strong>{refusal.status !== 'confirm' && say(STATUSES[refusal.status])}</strong>
              <Reasons reasons={refusal.reasons} />
            </>
          )}
        </div>
      )}
      <footer>
        <button type="button" onClick={() => setDraft(undefined)}>
          {say(GRAPH.discard)}
        </button>
        {commandsAt(draft.station).some(({ type }) => type === draft.type) && (
          <button type="button" className="primary" disabled={!mayApply} onClick={() => void apply()}>
            {say(GRAPH.apply)}
          </button>
        )}
      </footer>
    </section>
  );
}

function OrderEditor({ draft, setDraft }: { draft: OrderDraft } & Pick<Props, 'setDraft'>): ReactNode {
  const [say, { line }] = [useSay(), useWorkstation()];
  const { station, side, trains, foreseen } = draft;
  const end = line.layout.stations.at(side === 'B' ? -1 : 0);
  const step = (train: string, to: number, name: string, arrow: string): ReactNode => (
    <button
      type="button"
      aria-label={name}
      disabled={to < 0 || to >= trains.length}
      onClick={() => setDraft(movedTo(draft, train, to))}
    >
      {arrow}
    </button>
  );
  return (
    <>
      <strong>
        {say(GRAPH.orderAt(line.placeName(station)))},{' '}
        {say(!end || end.code === station ? FACTS.outwards : FACTS.towards(end.name))}
      </strong>
      <ol>
        {trains.map((train, index) => (
          <li key={train}>
            {step(train, index - 1, say(GRAPH.earlier(train)), '↑')}
            {step(train, index + 1, say(GRAPH.later(train)), '↓')}
            {train === foreseen[index] ? train : <b>{train}</b>}
          </li>
        ))}
      </ol>
    </>
  );
}

function Effects({ result: { trains, changeMs } }: { result: TrialResult }): ReactNode {
  const say = useSay();
  if (trains.length === 0) return <p>{say(GRAPH.noEffect)}</p>;
  const delay = (ms?: number): string => say(ms === undefined ? GRAPH.stuck : minutesText(ms));
  const change = (ms?: number): ReactNode => (
    <td className={ms ? (ms < 0 ? 'gain' : 'loss') : undefined}>
      {ms !== undefined && say(minutesText(ms, true))}
    </td>
  );
  return (
    <>
      <table>
        <thead>
          <tr>
            {[GRAPH.train, GRAPH.present, GRAPH.trial, GRAPH.change].map((title) => (
              <th key={title.en}>{say(title)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {trains.map((train) => (
            <tr key={train.journey}>
              <th scope="row">{train.number}</th>
              <td>{delay(train.presentLateMs)}</td>
              <td>{delay(train.trialLateMs)}</td>
              {change(train.changeMs)}
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th colSpan={3}>{say(GRAPH.total)}</th>
            {change(changeMs)}
          </tr>
        </tfoot>
      </table>
      {trains.some((train) => train.changeMs === undefined) && (
        <p className="notice">{say(GRAPH.notInTotal)}</p>
      )}
    </>
  );
}
