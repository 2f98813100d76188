import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { TRAIN_WORDS } from '../language/trains';
import { isPossible, useCheck } from '../offers/use-checks';
import { CommandTitle } from '../panel/command-title';
import { Clause, Reasons } from '../panel/reasons';
import { DESK } from '../panel/words';
import { useWorkstation } from '../state/workstation';
import type { CommandLineState } from './use-command-line';
import { LINE_WORDS } from './words';

/** Under the suggestions: the command's parameters with the next one marked, and what Enter would do. */
export function Advice({ id, state }: { id: string; state: CommandLineState }): ReactNode {
  const say = useSay();
  const { entry, parameter } = state.completion;
  return (
    <div id={id} className="advice">
      {entry && (
        <>
          <p>
            <strong>
              <CommandTitle entry={entry} title={entry.title} />
            </strong>{' '}
            <Clause clause={entry.clause} />
          </p>
          <p className="usage">
            <code>{entry.type}</code>
            {entry.params.map((each) => {
              const name = each.optional ? `[${each.name}]` : each.name;
              return each === parameter ? (
                <mark key={name}>
                  <code>{name}</code> {say(each.noun) !== each.name && say(each.noun)}
                </mark>
              ) : (
                <code key={name}>{name}</code>
              );
            })}
          </p>
        </>
      )}
      <div aria-live="polite">
        <Verdict state={state} />
      </div>
    </div>
  );
}

function Verdict({
  state: { typed, meaning, completion, wasTried },
}: {
  state: CommandLineState;
}): ReactNode {
  const { line } = useWorkstation();
  const say = useSay();
  const answer = useCheck(meaning && 'command' in meaning ? meaning.command : undefined);
  const keys = <p className="muted">{say(LINE_WORDS.keys)}</p>;
  // What can still be completed is unfinished, not wrong.
  const isUnfinished = completion.suggestions.length > 0 && !typed.endsWith(' ');
  if (!meaning) return keys;
  if ('station' in meaning) return <p>{say(LINE_WORDS.enterGoes(line.placeName(meaning.station)))}</p>;
  if ('train' in meaning) return <p>{say(LINE_WORDS.enterGoes(say(TRAIN_WORDS.train(meaning.train))))}</p>;
  if ('mistake' in meaning) {
    const isHopeless = completion.suggestions.length === 0 && !completion.parameter;
    return wasTried || isHopeless ? <p className="mistake">{say(meaning.mistake)}</p> : keys;
  }
  if (!answer || (answer.status === 'invalid' && isUnfinished)) return keys;
  if (isPossible(answer))
    return (
      <p className="ready">
        {say(answer.status === 'confirm' ? LINE_WORDS.enterAsks : LINE_WORDS.enterGives)}
      </p>
    );
  return (
    <>
      <p className="mistake">{say(DESK.notNow)}</p>
      <Reasons reasons={answer.reasons} />
    </>
  );
}
