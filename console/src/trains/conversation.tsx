import { memo, useEffect, useRef, type ReactNode } from 'react';
import { EXCHANGE, postText } from '../language/exchange';
import { useSay } from '../language/language';
import { formatTime } from '../language/time';
import type { Communication, Post } from '../protocol';
import { usePart } from '../state/observable';
import { useWorkstation } from '../state/workstation';

/** The train's registered communications, the latest at the foot. */
export const Conversation = memo(function Conversation({ train }: { train: string }): ReactNode {
  const { line, link } = useWorkstation();
  const say = useSay();
  const control = usePart(link.controls.trains.of(train), ({ values }) => values.communications ?? '[]');
  const offsetMs = usePart(link.timetable, (timetable) => timetable?.clockOffsetMs ?? 0);
  const communications = JSON.parse(control) as Communication[];
  const nameOf = (post: Post): string => say(postText(post, line.placeName));

  // Also when a form opens below and takes some of its room.
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = frame.current;
    if (!element) return;
    const observer = new ResizeObserver(() => element.scrollTo(0, element.scrollHeight));
    observer.observe(element);
    return () => observer.disconnect();
  }, [control, say]);

  return (
    <div className="conversation picture" ref={frame} tabIndex={0} aria-live="polite">
      {communications.length === 0 && <p className="muted">{say(EXCHANGE.silent)}</p>}
      {communications.map(({ time, from, by, to, formula, text }) => (
        <p key={`${time} ${from} ${formula}`} className={from === 'driver' ? 'said by-driver' : 'said'}>
          <span className="muted" title={by}>
            <time>{formatTime(time + offsetMs, line.layout.timezone, 'seconds')}</time>{' '}
            <strong>{nameOf(from)}</strong> → {to.map(nameOf).join(', ')}
          </span>{' '}
          {say(text)}
        </p>
      ))}
    </div>
  );
});
