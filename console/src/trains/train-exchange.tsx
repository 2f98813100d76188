import { useState, type ReactNode } from 'react';
import { EXCHANGE, INITIATIVES, postText } from '../language/exchange';
import { useSay } from '../language/language';
import { text } from '../language/text';
import { CommandButton } from '../panel/command-button';
import type { Awaited } from '../protocol';
import { useWorkstation } from '../state/workstation';
import { CallForm } from './call-form';
import { Conversation } from './conversation';
import { awaitedSteps, initiativesOf, ownSteps } from './steps';
import type { TrainScene } from './train-scene';
import { useTrainScene } from './use-train';

/**
 * A train's procedures, for whoever is signed in: what has been said, what comes next, and what they may say.
 * It needs a workstation whose tracker is running. Its commands go through the desk, which has their outcomes.
 */
export function TrainExchange({ train }: { train: string }): ReactNode {
  const say = useSay();
  const scene = useTrainScene(train);
  const own = useWorkstation().isWatching ? [] : ownSteps(scene.controls, scene.actor).map(idOf);
  return (
    <div className="exchange" role="group" aria-label={say(EXCHANGE.title(train))}>
      <Conversation train={train} />
      <div className="next">
        {awaitedSteps(scene.controls).map((step) => (
          <Step key={`${train} ${idOf(step)}`} step={step} scene={scene} turn={own.indexOf(idOf(step))} />
        ))}
        <Initiatives key={train} scene={scene} />
      </div>
    </div>
  );
}

const idOf = ({ command, post }: Awaited): string => `${command}@${post}`;

/** `turn` is its place among the operator's own steps, or -1 if it is another's. */
function Step({ step, scene, turn }: { step: Awaited; scene: TrainScene; turn: number }): ReactNode {
  const { catalogue, line } = useWorkstation();
  const say = useSay();
  const entry = catalogue.commands.find(({ type }) => type === step.command);
  const post = say(postText(step.post, line.placeName));
  if (turn < 0 || !entry) {
    return (
      <p className="step picture">
        <strong>{say(EXCHANGE.waitingFor(post))}</strong> · {say(entry?.title ?? text(step.command))}
      </p>
    );
  }
  // One person may be the DM of several PdS, each with a notice of its own.
  const station = entry.type === 'exclusion.confirm' ? step.post.split(':')[1] : undefined;
  const refuse = { type: 'supero-rosso.refuse', params: { train: scene.controls.number } };
  return (
    <div className="step own">
      <CallForm
        entry={entry}
        scene={scene}
        given={station ? { station } : {}}
        heading={say(EXCHANGE.yourTurn) + (station ? ` (${post})` : '')}
        awaited={turn === 0}
      >
        {entry.type === 'supero-rosso.grant' && (
          <CommandButton command={refuse}>{say(EXCHANGE.refuse)}</CommandButton>
        )}
      </CallForm>
    </div>
  );
}

/** Each opens its form, so that nothing is said by one stray click. */
function Initiatives({ scene }: { scene: TrainScene }): ReactNode {
  const say = useSay();
  const [opened, setOpened] = useState<string>();
  const entries = initiativesOf(scene);
  const entry = entries.find(({ type }) => type === opened);
  const heading = say(scene.actor.role === 'driver' ? EXCHANGE.calls : EXCHANGE.orders);
  if (entries.length === 0) return null;
  return (
    <div className="initiatives" role="group" aria-label={heading}>
      <div className="buttons">
        <span className="muted">{heading}</span>
        {entries.map(({ type, title }) => (
          <button
            key={type}
            type="button"
            aria-expanded={type === opened}
            onClick={() => setOpened(type === opened ? undefined : type)}
          >
            {say(INITIATIVES[type] ?? title)}…
          </button>
        ))}
      </div>
      {entry && (
        <CallForm key={entry.type} entry={entry} scene={scene} onGiven={() => setOpened(undefined)} />
      )}
    </div>
  );
}
