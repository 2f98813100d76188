import { useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import { originOf } from '../protocol';
import { refreshAreas, useAreas, type AreaEntry } from '../server/areas';
import { useAction } from '../server/use-action';
import { FailureNotice } from '../shell/failure-notice';
import { showArea } from '../shell/open-area';
import { useWorkstation } from '../state/workstation';
import { TraineeLinks } from './trainee-links';
import { useDayAndTime } from './times';
import { INSTRUCTOR } from './words';

/** Those of the open area's origin. */
export function useTrainingAreas(): AreaEntry[] {
  const origin = originOf(useWorkstation().link.area);
  return useAreas().filter(({ training }) => training?.origin === origin);
}

export function TrainingAreas(): ReactNode {
  const say = useSay();
  const areas = useTrainingAreas();
  if (areas.length === 0) return <p className="muted">{say(INSTRUCTOR.noAreas)}</p>;
  return (
    <ul className="training-areas">
      {areas.map((entry) => (
        <TrainingArea key={entry.area} entry={entry} />
      ))}
    </ul>
  );
}

function TrainingArea({ entry: { area, name, training } }: { entry: AreaEntry }): ReactNode {
  const say = useSay();
  const when = useDayAndTime();
  const { link } = useWorkstation();
  const hasOrigin = useAreas().some((each) => each.area === originOf(area));
  const action = useAction();
  const isShown = area === link.area;
  const [part, setPart] = useState<'links' | 'closing' | undefined>(isShown ? 'links' : undefined);
  const toggle = (wanted: typeof part): void => setPart(part === wanted ? undefined : wanted);
  const close = async (): Promise<void> => {
    // The area's going may cut the answer short, and the shell then says that it is closed.
    if (!(await action.send('DELETE', `/areas/${area}`))) return;
    if (isShown && hasOrigin) showArea(originOf(area));
    await refreshAreas();
  };
  return (
    <li aria-label={area}>
      <div className="row">
        <p>
          <strong>{name}</strong>
          <span className="muted">
            {area} · {training && say(INSTRUCTOR.madeBy(training.by, when(training.created)))}
          </span>
        </p>
        <button type="button" disabled={isShown} onClick={() => showArea(area)}>
          {say(isShown ? INSTRUCTOR.shown : INSTRUCTOR.open)}
        </button>
        <button type="button" aria-expanded={part === 'links'} onClick={() => toggle('links')}>
          {say(INSTRUCTOR.links)}
        </button>
        <button type="button" aria-expanded={part === 'closing'} onClick={() => toggle('closing')}>
          {say(INSTRUCTOR.closeArea)}…
        </button>
      </div>
      {part === 'links' && <TraineeLinks area={area} />}
      {part === 'closing' && (
        <div className="row closing">
          <p role="alert">{say(INSTRUCTOR.closing)}</p>
          <button type="button" className="primary" disabled={action.disabled} onClick={() => void close()}>
            {say(INSTRUCTOR.closeForGood)}
          </button>
          <button type="button" onClick={() => setPart(undefined)}>
            {say(WORDS.cancel)}
          </button>
        </div>
      )}
      <FailureNotice failure={action.failure} />
    </li>
  );
}
