import { useEffect, useRef, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { elementText } from '../language/terms';
import { WORDS } from '../language/words';
import { sameSubject, subjectId, type Subject } from '../line/subject';
import type { Text } from '../protocol';
import { usePart } from '../state/observable';
import { routeEndingAt } from '../state/selection';
import { useWorkstation } from '../state/workstation';
import type { Box } from './geometry/measures';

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
  const selected = usePart(selector.selection, (selection) => sameSubject(selection?.subject, subject));
  const route = usePart(selector.selection, (selection) => routeEndingAt(selection, subject));
  const element = subject.kind === 'station' ? '' : `, ${say(elementText(subject))}`;
  const action = route ? `; ${say(WORDS.routeEnd(route.name))}` : '';
  const label = `${line.placeName(subject.station)}${element}: ${say(state)}${action}`;

  // A train picked from the list may be on a band that is scrolled out of sight.
  const group = useRef<SVGGElement>(null);
  useEffect(() => {
    if (selected) group.current?.scrollIntoView({ block: 'nearest' });
  }, [selected]);

  const click = (event: MouseEvent): void => {
    event.stopPropagation();
    selector.activate(subject);
  };
  const press = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== ' ') return;
    event.preventDefault();
    selector.activate(subject);
  };
  return (
    <g
      ref={group}
      role="button"
      aria-label={label}
      aria-pressed={selected}
      tabIndex={-1}
      className={route ? 'target route-end' : 'target'}
      data-subject={subjectId(subject)}
      data-kind={subject.kind}
      onClick={click}
      onKeyDown={press}
      onPointerEnter={() => selector.hover(subject)}
      onPointerLeave={() => selector.hover(null)}
      onFocus={() => selector.hover(subject)}
    >
      <title>{label}</title>
      {box && <rect className="halo" rx={4} {...box} />}
      {children}
    </g>
  );
}
