import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { elementText } from '../language/terms';
import { TRAIN_WORDS } from '../language/trains';
import { WORDS } from '../language/words';
import { subjectId } from '../line/subject';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { ElementFaults } from './element-faults';
import { Pane } from './pane';
import { TrainFaults } from './train-faults';
import type { Faults } from './use-faults';
import { INSTRUCTOR } from './words';

/** What can be done to the selected element or train. */
export function SelectionPane({ faults }: { faults: Faults }): ReactNode {
  const say = useSay();
  const { selector, line } = useWorkstation();
  const subject = useValue(selector.selection)?.subject;
  const train = useValue(selector.train);
  const label = say(INSTRUCTOR.inject);
  const close = (
    <button type="button" className="quiet" onClick={() => selector.clear()}>
      {say(WORDS.close)}
    </button>
  );
  if (subject) {
    return (
      <Pane
        label={label}
        heading={`${line.placeName(subject.station)} · ${say(elementText(subject))}`}
        tools={close}
      >
        <ElementFaults key={subjectId(subject)} subject={subject} faults={faults} />
      </Pane>
    );
  }
  if (train !== null) {
    return (
      <Pane label={label} heading={say(TRAIN_WORDS.train(train))} tools={close}>
        <TrainFaults key={train} number={train} faults={faults} />
      </Pane>
    );
  }
  return (
    <Pane label={label}>
      <ul className="how-to">
        {INSTRUCTOR.howTo.map((hint) => (
          <li key={hint.en}>{say(hint)}</li>
        ))}
      </ul>
    </Pane>
  );
}
