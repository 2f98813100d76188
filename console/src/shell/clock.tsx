import { useEffect, useState, type ReactNode } from 'react';
import { language, useSay } from '../language/language';
import { formatTime } from '../language/time';
import { CLOCK_RATE } from '../protocol';
import type { AreaSource } from '../state/area-source';
import type { StationControls } from '../state/control-store';
import { usePart, useValue } from '../state/observable';
import { SHELL } from './words';

/** Between two pulses, which are a second apart. The last falls short of the next pulse, so time never runs back. */
const TICKS_MS = [250, 500, 750];

function rateOf(centre: StationControls): number {
  const rate = Number.parseFloat(centre.read(CLOCK_RATE));
  return Number.isNaN(rate) ? 1 : rate;
}

export function Clock({ link }: { link: AreaSource }): ReactNode {
  const say = useSay();
  const timezone = usePart(link.description, (description) => description?.layout.timezone);
  const isLive = usePart(link.status, (status) => status === 'live');
  const isPast = usePart(link.status, (status) => status === 'past');
  const rate = usePart(link.controls.of('centre'), rateOf);
  const nowMs = useTicking(useValue(link.clockMs), isLive ? rate : 0);
  const current = useValue(language);
  return (
    <div className="clock picture">
      {nowMs !== null && timezone && (
        <>
          <time>{formatTime(nowMs, timezone, 'seconds')}</time>
          <div>
            {rate !== 1 && !isPast && (
              <strong
                className={rate === 0 ? 'clock-rate paused' : 'clock-rate'}
                title={say(SHELL.clockRate)}
              >
                {rate === 0 ? say(SHELL.paused) : `×${rate}`}
              </strong>
            )}
            <span className="muted">{formatTime(nowMs, timezone, 'date', current)}</span>
          </div>
        </>
      )}
    </div>
  );
}

/** A fast clock is carried on between pulses, so that it runs and does not leap. */
function useTicking(pulseMs: number | null, rate: number): number | null {
  const [ticked, setTicked] = useState({ from: pulseMs, byMs: 0 });
  useEffect(() => {
    if (rate <= 1) return;
    const timers = TICKS_MS.map((ms) => setTimeout(() => setTicked({ from: pulseMs, byMs: ms * rate }), ms));
    return () => timers.forEach(clearTimeout);
  }, [pulseMs, rate]);
  return pulseMs !== null && ticked.from === pulseMs && rate > 1 ? pulseMs + ticked.byMs : pulseMs;
}
