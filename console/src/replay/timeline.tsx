import { Fragment, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { language, useSay } from '../language/language';
import { formatTime } from '../language/time';
import { usePart, useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { FilterBar } from './filter-bar';
import type { Player } from './player';
import { TimelineRow } from './timeline-row';
import { TimelineWindow } from './timeline-window';
import { REPLAY } from './words';

/** What happened around the moment shown. The current item is the last that has happened by then. */
export function Timeline({ player }: { player: Player }): ReactNode {
  const say = useSay();
  const current = useValue(language);
  const { timezone } = useWorkstation().line.layout;
  const [around] = useState(() => new TimelineWindow(player));
  useEffect(() => around.start(), [around]);
  const listed = useValue(around.listed);
  const hasFailed = useValue(around.hasFailed);
  const items = useMemo(() => listed?.items ?? [], [listed]);
  const reached = usePart(player.picture.replayedSeq, (seq = 0) =>
    seq > (listed?.to ?? Infinity) ? Infinity : (items.findLast((item) => item.seq <= seq)?.seq ?? 0),
  );
  const frame = useRef<HTMLDivElement>(null);
  const filters = listed?.filters;
  useEffect(() => {
    frame.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  }, [reached, filters]);
  const showEarlier = (): void => {
    // A browser keeps the rows in place as others come above them, unless it is at the very top.
    frame.current?.scrollBy(0, 1);
    around.extend(-1);
  };
  const days = useMemo(
    () => items.map(({ time }) => formatTime(Date.parse(time), timezone, 'date', current)),
    [items, timezone, current],
  );
  const isAll = listed?.from === null && listed.to === null;
  return (
    <>
      <FilterBar
        player={player}
        trains={distinct(items.flatMap(({ trains }) => trains))}
        people={distinct(items.map(({ actor }) => actor.name))}
      />
      <div className="timeline" ref={frame}>
        {hasFailed && (
          <p className="problem" role="alert">
            {say(REPLAY.unreadable)}{' '}
            <button type="button" onClick={() => around.recentre()}>
              {say(REPLAY.retry)}
            </button>
          </p>
        )}
        {isAll && items.length === 0 && <p className="muted">{say(REPLAY.nothing)}</p>}
        {listed && listed.from !== null && (
          <button type="button" className="more" onClick={showEarlier}>
            ↑ {say(REPLAY.earlier)}
          </button>
        )}
        <ol aria-label={say(REPLAY.timeline)}>
          {items.map((item, index) => (
            <Fragment key={item.seq}>
              {days[index] !== days[index - 1] && <li className="day">{days[index]}</li>}
              <TimelineRow
                player={player}
                item={item}
                tense={item.seq === reached ? 'current' : item.seq < reached ? 'done' : 'to-come'}
              />
            </Fragment>
          ))}
        </ol>
        {listed && listed.to !== null && (
          <button type="button" className="more" onClick={() => around.extend(1)}>
            ↓ {say(REPLAY.later)}
          </button>
        )}
      </div>
    </>
  );
}

function distinct(names: readonly string[]): string[] {
  return [...new Set(names)].sort();
}
