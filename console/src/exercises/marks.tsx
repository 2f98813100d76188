import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { citation, type Mark } from '../protocol';
import { EXERCISES, KIND_NAMES, STATUS_NAMES } from './words';

const SIGNS: Record<Mark['status'], string> = { open: '○', met: '✓', late: '✕', missed: '✕', incurred: '!' };

interface Props {
  marks: readonly Mark[];
  /** For the debrief, which also gives each mark's clause. */
  isFinal?: boolean;
  replayOf?: (seq: number) => string;
}

function Marks({ marks, isFinal = false, replayOf }: Props): ReactNode {
  const say = useSay();
  return (
    <ul className="marks">
      {marks.map(({ kind, id, title, clause, status, points, worth, fails, seq, hint }) => {
        const prefix = fails
          ? EXERCISES.safetyError
          : status === 'late'
            ? STATUS_NAMES.late
            : KIND_NAMES[kind];
        return (
          <li key={`${kind} ${id} ${kind === 'refusal' ? seq : ''}`} className={status}>
            <span className="mark-sign" role="img" aria-label={say(STATUS_NAMES[status])}>
              {SIGNS[status]}
            </span>
            <div>
              <p>
                {prefix && <strong>{say(prefix)}: </strong>}
                {say(title)}
              </p>
              {hint && status !== 'met' && <p className="mark-hint">{say(hint)}</p>}
              {isFinal && (
                <p className="mark-source">
                  {clause && <cite>{citation(clause)}</cite>}
                  {seq !== undefined && replayOf && <a href={replayOf(seq)}>{say(EXERCISES.replay(seq))}</a>}
                </p>
              )}
            </div>
            <span className="mark-points">
              {worth === undefined ? `−${-points}` : status === 'open' ? worth : `${points}/${worth}`}
            </span>
          </li>
        );
      })}
    </ul>
  );
}

/** The objectives, and under a heading of its own whatever has lost points. */
export function MarkSections({ marks, toCome = 0, ...rest }: Props & { toCome?: number }): ReactNode {
  const say = useSay();
  const losses = marks.filter(({ kind }) => kind !== 'objective');
  return (
    <>
      <h3>{say(EXERCISES.objectives)}</h3>
      <Marks marks={marks.filter(({ kind }) => kind === 'objective')} {...rest} />
      {toCome > 0 && <p className="muted to-come">{say(EXERCISES.toCome(toCome))}</p>}
      {losses.length > 0 && (
        <>
          <h3>{say(EXERCISES.lost)}</h3>
          <Marks marks={losses} {...rest} />
        </>
      )}
    </>
  );
}
