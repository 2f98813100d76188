import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { ROLE_NAMES } from '../language/roles';
import type { LineDraft } from '../protocol';
import { Caution } from './form-dialog';
import { DRAFT, LINES } from './words';

const TRAINS_NAMED = 8;

export function Changes({ changes }: Pick<LineDraft, 'changes'>): ReactNode {
  const say = useSay();
  return (
    <div>
      <h4>{say(DRAFT.changes)}</h4>
      {changes.length === 0 ? (
        <p>{say(DRAFT.onlyWording)}</p>
      ) : (
        <div className="admin-table admin-changes" tabIndex={0} role="group" aria-label={say(DRAFT.changes)}>
          <table className="data-table">
            <thead>
              <tr>
                {(['where', 'what', 'before', 'after'] as const).map((column) => (
                  <th key={column}>{say(DRAFT[column])}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {changes.map(({ where, what, before, after }, index) => (
                <tr key={index}>
                  <th scope="row">{where}</th>
                  <td>{say(what)}</td>
                  <td>{before ?? <span className="admin-good">+ {say(DRAFT.added)}</span>}</td>
                  <td>{after ?? <span className="problem">− {say(DRAFT.removed)}</span>}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </div>
  );
}

export function Consequences({ losses, timetable, stranded, safety }: LineDraft): ReactNode {
  const say = useSay();
  return (
    <div className="admin-consequences picture">
      <h4>{say(DRAFT.losses)}</h4>
      {losses.length === 0 && <p>{say(safety.safe ? DRAFT.noLosses : DRAFT.noLossesAtRest)}</p>}
      {losses.map((loss) => (
        <Caution key={loss.en} text={loss} />
      ))}
      <h4>{say(LINES.timetable)}</h4>
      {!timetable && <p>{say(LINES.noTimetable)}.</p>}
      {timetable?.misfits.length === 0 && <p>{say(DRAFT.fits(timetable.source))}</p>}
      {!!timetable?.misfits.length && (
        <Caution text={DRAFT.misfits(timetable.source, timetable.leftOut, timetable.trains)} />
      )}
      {timetable?.misfits.map(({ cause, trains }) => (
        <p key={cause.en}>
          {say(cause)}{' '}
          <span className="muted">
            ({trains.slice(0, TRAINS_NAMED).join(', ')}
            {trains.length > TRAINS_NAMED && ` +${trains.length - TRAINS_NAMED}`})
          </span>
        </p>
      ))}
      <h4>{say(DRAFT.stranded)}</h4>
      {stranded.length === 0 && <p>{say(DRAFT.noneStranded)}</p>}
      {stranded.map(({ actor, stations }) => (
        <p key={actor.id} className="admin-caution">
          ⚠ {actor.name} ({say(ROLE_NAMES[actor.role])}): {stations.join(', ')}
        </p>
      ))}
    </div>
  );
}
