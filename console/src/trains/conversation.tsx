import { memo, useEffect, useRef, useState, type ReactNode } from 'react';
import { EXCHANGE, postText } from '../language/exchange';
import { useSay } from '../language/language';
import { formatTime } from '../language/time';
import type { Communication, Post, RecordedConversation } from '../protocol';
import { usePart } from '../state/observable';
import { useIsReplay, useWorkstation } from '../state/workstation';
import { Recordings } from '../voice/recordings';
import { useAreaPath, useListing } from '../voice/requests';
import { RecordingsToggle } from '../voice/toggle';

const keyOf = ({ time, from, text }: Pick<Communication, 'time' | 'text'> & { from: string }): string =>
  `${time} ${from} ${text.en}`;

/** The train's registered communications, the latest at the foot. */
export const Conversation = memo(function Conversation({ train }: { train: string }): ReactNode {
  return <Lines key={train} train={train} />;
});

function Lines({ train }: { train: string }): ReactNode {
  const { line, link } = useWorkstation();
  const say = useSay();
  const isReplay = useIsReplay();
  const control = usePart(link.controls.trains.of(train), ({ values }) => values.communications ?? '[]');
  const offsetMs = usePart(link.timetable, (timetable) => timetable?.clockOffsetMs ?? 0);
  const nameOf = (post: Post): string => say(postText(post, line.placeName));

  // A line stays while its recordings are open, so that later ones do not cut a recording short.
  const [opened, setOpened] = useState<Communication>();
  const latest = JSON.parse(control) as Communication[];
  const isOpen = (said: Communication): boolean => opened !== undefined && keyOf(said) === keyOf(opened);
  const communications = opened && !isReplay && !latest.some(isOpen) ? [opened, ...latest] : latest;
  const times = communications.map(({ time }) => time).join();
  const path = useAreaPath(`trains/${encodeURIComponent(train)}/conversation?times=${times}`);
  const { body } = useListing<RecordedConversation>(times ? path : undefined);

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
      {communications.map((said) => {
        const { time, from, by, to, text } = said;
        const recorded = body?.lines.find((each) => keyOf(each) === keyOf(said));
        const count = recorded?.recordings.length ?? 0;
        return (
          <div key={keyOf(said)} className={from === 'driver' ? 'said by-driver' : 'said'}>
            {recorded && (count > 0 || (recorded.mayAttach && !isReplay)) && (
              <RecordingsToggle
                count={count}
                isOpen={isOpen(said)}
                onClick={() => setOpened(isOpen(said) ? undefined : said)}
              />
            )}
            <span className="muted" title={by}>
              <time>{formatTime(time + offsetMs, line.layout.timezone, 'seconds')}</time>{' '}
              <strong>{nameOf(from)}</strong> → {to.map(nameOf).join(', ')}
            </span>{' '}
            {say(text)}
            {recorded && isOpen(said) && (
              <div ref={keepInView}>
                <Recordings of={{ seq: recorded.communication }} />
              </div>
            )}
          </div>
        );
      })}
    </div>
  );
}

/** Whenever it grows. A new line still brings the foot into view. */
function keepInView(element: HTMLDivElement): () => void {
  const observer = new ResizeObserver(() => element.scrollIntoView({ block: 'nearest' }));
  observer.observe(element);
  return () => observer.disconnect();
}
