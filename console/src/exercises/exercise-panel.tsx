import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { ROLE_NAMES } from '../language/roles';
import type { AttemptAnswer } from '../protocol';
import { useAreas } from '../server/areas';
import { useAction } from '../server/use-action';
import { useResource } from '../server/use-resource';
import { FailureNotice } from '../shell/failure-notice';
import { useWorkstation } from '../state/workstation';
import { Briefing } from './briefing';
import { Debrief } from './debrief';
import type { Playing } from './playing';
import { Running } from './running';
import { EXERCISES } from './words';
import './panel.css';

const EVERY_MS = 500;
const VIEWS = { briefing: Briefing, running: Running, ended: Debrief };

/** Beside every live screen of an exercise's area. */
export function ExercisePanel(): ReactNode {
  const say = useSay();
  const { actor, link } = useWorkstation();
  const training = useAreas().find(({ area }) => area === link.area)?.training;
  const { value, failure, reload } = useResource<AttemptAnswer>(training && 'attempt', {
    everyMs: ({ attempt }) => (attempt && attempt.phase !== 'ended' ? EVERY_MS : undefined),
  });
  const action = useAction();
  const attempt = value?.attempt;
  if (!attempt || !training) return null;
  const { role, station } = attempt.card.trainee;
  const isTrainee = actor.role === role && (!station || (actor.stations?.includes(station) ?? true));
  const playing: Playing = {
    attempt,
    origin: training.origin,
    mayPlay: isTrainee || actor.role === 'instructor',
    disabled: action.disabled,
    send: (what, body) => void action.send('POST', `attempt/${what}`, body).then(reload),
  };
  const View = VIEWS[attempt.phase];
  return (
    <aside className={`exercise-panel picture ${attempt.phase}`} aria-label={say(EXERCISES.exercise)}>
      <h2>{say(attempt.card.title)}</h2>
      <FailureNotice failure={action.failure ?? failure} />
      {attempt.awaited.map(({ role, command }) => (
        <p key={command} className="mark-hint" role="status">
          {say(EXERCISES.awaited)}: {say(ROLE_NAMES[role])}, <code>{command}</code>
        </p>
      ))}
      <View {...playing} />
    </aside>
  );
}
