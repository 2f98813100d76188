import { useContext, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { elementText } from '../language/terms';
import { WORDS } from '../language/words';
import { sameSubject, subjectId, type Subject } from '../line/subject';
import { RefusedEnd } from '../panel/refused-end';
import type { Text } from '../protocol';
import { usePart } from '../state/observable';
import { routeEndingAt } from '../state/selection';
import { useWorkstation } from '../state/workstation';
import { Decoration } from './decoration';
import type { Box } from './geometry/measures';
import { Selectable } from './selectable';

interface Props {
  subject: Subject;
  /** Read out after the name, and shown as the tooltip. */
  state: Text;
  /** What takes the click and shows the selection. Without it the children must do both. */
  box?: Box;
  children: ReactNode;
}

/** Makes a drawn element something to select, or to end a route at, by pointer or by keyboard. */
export function Target({ subject, state, box, children }: Props): ReactNode {
  const { selector, line } = useWorkstation();
  const say = useSay();
  const decorate = useContext(Decoration);
  const selected = usePart(selector.selection, (selection) => sameSubject(selection?.subject, subject));
  const route = usePart(selector.selection, (selection) => routeEndingAt(selection, subject));
  const element = subject.kind === 'station' ? '' : `, ${say(elementText(subject))}`;
  const action = route ? `; ${say(WORDS.routeEnd(route.name))}` : '';
  const label = `${line.placeName(subject.station)}${element}: ${say(state)}${action}`;
  return (
    <Selectable
      label={label}
      selected={selected}
      box={box}
      activate={() => selector.activate(subject)}
      className={route ? 'target route-end' : 'target'}
      data-subject={subjectId(subject)}
      data-kind={subject.kind}
      onPointerEnter={() => selector.hover(subject)}
      onPointerLeave={() => selector.hover(null)}
      onFocus={() => selector.hover(subject)}
    >
      {children}
      {route && <RefusedEnd station={subject.station} route={route.name} box={box} />}
      {box && decorate?.(subject, box)}
    </Selectable>
  );
}
