import { memo, useEffect, useState, type ReactNode } from 'react';
import { language, useSay } from '../language/language';
import { formatTime } from '../language/time';
import type { EntryKind, TimelineItem } from '../protocol';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import type { Player } from './player';
import { REPLAY } from './words';

const HOUR_MS = 3_600_000;
const SPANS = { '5 min': HOUR_MS / 12, '1 h': HOUR_MS, '6 h': 6 * HOUR_MS, '24 h': 24 * HOUR_MS };
const STEP_MS = 1000;
const MARKED: readonly EntryKind[] = ['refusal', 'message', 'communication', 'voice', 'alarm'];
const MAX_MARKS = 500;

interface Bounds {
  fromMs: number;
  toMs: number;
}

/** A bar of time, with a mark for each notable event. It moves on when the clock leaves it. */
export function Scrubber({ player }: { player: Player }): ReactNode {
  const say = useSay();
  const current = useValue(language);
  const { timezone } = useWorkstation().line.layout;
  const extent = useValue(player.extent);
  const clockMs = useValue(player.picture.clockMs) ?? 0;
  const [spanMs, setSpanMs] = useState(HOUR_MS);
  const [centreMs, setCentreMs] = useState(clockMs);
  const [draggedMs, setDraggedMs] = useState<number>();
  if (Math.abs(clockMs - centreMs) > spanMs) setCentreMs(clockMs);
  if (!extent) return null;

  const [firstMs, lastMs] = [Date.parse(extent.first.time), Math.max(clockMs, Date.parse(extent.last.time))];
  const fromMs = Math.max(firstMs, Math.min(centreMs - spanMs / 2, lastMs - spanMs));
  const toMs = Math.min(lastMs, fromMs + spanMs);
  if ((clockMs < fromMs || clockMs > toMs) && centreMs !== clockMs) setCentreMs(clockMs);

  const scrub = (steps: number): void => {
    const timeMs = Math.min(toMs, Math.round(fromMs + steps * STEP_MS));
    setDraggedMs(timeMs);
    void player.seek(new Date(timeMs).toISOString()).then(() => setDraggedMs(undefined));
  };
  const isLong = toMs - fromMs > 12 * HOUR_MS;
  const label = (timeMs: number): string =>
    `${isLong ? formatTime(timeMs, timezone, 'day', current) : ''} ${formatTime(timeMs, timezone, isLong ? 'minutes' : 'seconds')}`;
  return (
    <div className="scrubber">
      <time className="muted">{label(fromMs)}</time>
      <div className="track">
        <Marks player={player} fromMs={fromMs} toMs={toMs} />
        <input
          type="range"
          aria-label={say(REPLAY.scrub)}
          aria-valuetext={label(clockMs).trim()}
          max={Math.ceil((toMs - fromMs) / STEP_MS)}
          value={Math.ceil(((draggedMs ?? clockMs) - fromMs) / STEP_MS)}
          onChange={({ target }) => scrub(target.valueAsNumber)}
        />
      </div>
      <time className="muted">{label(toMs)}</time>
      <select
        aria-label={say(REPLAY.span)}
        title={say(REPLAY.span)}
        value={spanMs}
        onChange={({ target }) => {
          setSpanMs(Number(target.value));
          setCentreMs(clockMs);
        }}
      >
        {Object.entries(SPANS).map(([name, lengthMs]) => (
          <option key={name} value={lengthMs}>
            {name}
          </option>
        ))}
        <option value={Infinity}>{say(REPLAY.all)}</option>
      </select>
    </div>
  );
}

const Marks = memo(function Marks({ player, fromMs, toMs }: { player: Player } & Bounds): ReactNode {
  const filters = useValue(player.filters);
  const [items, setItems] = useState<readonly TimelineItem[]>([]);
  useEffect(() => {
    let isWanted = true;
    const kinds = filters.kinds.filter((kind) => MARKED.includes(kind));
    const [after, before] = [fromMs - 1, toMs + 1].map((timeMs) => new Date(timeMs).toISOString());
    // Marks for only a part of the bar would pass the rest off as quiet.
    player.record.timeline({ ...filters, kinds }, { after, before, limit: MAX_MARKS }).then(
      (page) => isWanted && setItems(page.next === null ? page.items : []),
      () => isWanted && setItems([]),
    );
    return () => {
      isWanted = false;
    };
  }, [player, filters, fromMs, toMs]);
  return (
    <div className="event-marks" aria-hidden>
      {items.map(({ seq, time, kind }) => {
        const share = (Date.parse(time) - fromMs) / Math.max(1, toMs - fromMs);
        const isOnBar = share >= 0 && share <= 1;
        return isOnBar && <i key={seq} className={`kind-${kind}`} style={{ left: `${100 * share}%` }} />;
      })}
    </div>
  );
});
