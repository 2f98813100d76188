import { useEffect, useState, type ReactNode } from 'react';
import { language, useSay } from '../language/language';
import { formatTime } from '../language/time';
import { CLOCK_RATE } from '../protocol';
import type { AreaSource } from '../state/area-source';
import type { StationControls } from '../state/control-store';
import { usePart, useValue } from '../state/observable';
import { SHELL } from './words';

const PULSE_MS = 1000;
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

/** A fast clock is carried on between pulses, so that it does not leap. It waits for a server that lags, and does not run back. */
function useTicking(pulseMs: number | null, rate: number): number | null {
  const [tickedMs, setTickedMs] = useState(0);
  useEffect(() => {
    if (pulseMs === null || rate <= 1) return;
    const tick = (ms: number): void =>
      setTickedMs((last) => Math.max(within(pulseMs, rate, last), pulseMs + ms * rate));
    const timers = TICKS_MS.map((ms) => setTimeout(() => tick(ms), ms));
    return () => timers.forEach(clearTimeout);
  }, [pulseMs, rate]);
  return pulseMs !== null && rate > 1 ? within(pulseMs, rate, tickedMs) : pulseMs;
}

/** What was ticked holds only up to the next pulse's time: further off, the clock has been set. */
function within(pulseMs: number, rate: number, tickedMs: number): number {
  return tickedMs > pulseMs && tickedMs < pulseMs + rate * PULSE_MS ? tickedMs : pulseMs;
}
