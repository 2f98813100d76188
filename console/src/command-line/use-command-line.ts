import { useMemo, useState } from 'react';
import { UNIDENTIFIED } from '../line/trains';
import { showScreen } from '../replay/address';
import { LINE_SCREEN } from '../shell/screen-address';
import { useWorkstation, type Workstation } from '../state/workstation';
import { complete, type Completion } from './complete';
import { History } from './history';
import { interpret, type Meaning } from './interpret';
import type { Vocabulary } from './vocabulary';

interface Draft {
  typed: string;
  /** The suggestion that the arrows have come to. */
  picked?: number;
  /** How far back in the history the text comes from. */
  recalled?: number;
  /** Enter was pressed on it, so what is wrong with it is said. */
  wasTried?: boolean;
}

export interface CommandLineState extends Draft {
  completion: Completion;
  meaning: Meaning | undefined;
  type: (typed: string) => void;
  /** Through the history from an empty or a recalled line, and otherwise through the suggestions. */
  move: (step: 1 | -1) => void;
  enter: () => void;
}

const BLANK: Draft = { typed: '' };

/** It works nothing out unless it is open. */
export function useCommandLine(isOpen: boolean): CommandLineState {
  const workstation = useWorkstation();
  const { actor, link, selector, desk } = workstation;
  const [draft, setDraft] = useState(BLANK);
  const { typed, picked, recalled } = draft;
  const history = useMemo(() => new History(actor.id, link.area), [actor, link]);
  const vocabulary = isOpen ? vocabularyOf(workstation) : undefined;
  const completion = vocabulary ? complete(typed, vocabulary) : { suggestions: [] };
  const meaning = vocabulary && typed.trim() !== '' ? interpret(typed, vocabulary) : undefined;

  const move = (step: 1 | -1): void => {
    const { length } = completion.suggestions;
    if (recalled !== undefined || (typed === '' && picked === undefined && step === -1)) {
      const back = Math.min((recalled ?? -1) - step, history.lines.length - 1);
      setDraft(back < 0 ? BLANK : { typed: history.lines[back] ?? '', recalled: back });
    } else if (length > 0) {
      setDraft({ typed, picked: ((picked ?? (step === 1 ? -1 : 0)) + step + length) % length });
    }
  };

  const enter = (): void => {
    if (!meaning || 'mistake' in meaning) {
      setDraft({ typed, wasTried: true });
      return;
    }
    history.add(typed.trim());
    setDraft(BLANK);
    if ('command' in meaning) {
      selector.abandonRoute();
      desk.give(meaning.command);
      return;
    }
    if ('train' in meaning) selector.inspectTrain(meaning.train);
    else selector.inspect({ kind: 'station', station: meaning.station, name: meaning.station });
    showScreen(link.area, LINE_SCREEN);
  };

  return { ...draft, completion, meaning, type: (text) => setDraft({ typed: text }), move, enter };
}

function vocabularyOf({ actor, line, catalogue, commands, link, tracker }: Workstation): Vocabulary {
  const known = [
    ...tracker.trains.get(),
    ...link.controls.trains.open.get(),
    ...(link.timetable.get()?.trains ?? []),
  ];
  const trains = [...new Set(known.map(({ number }) => number))].filter((number) => number !== UNIDENTIFIED);
  return { actor, line, catalogue, commands, controls: link.controls, trains };
}
