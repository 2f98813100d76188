import { useEffect, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { CENTRE_PREFIX, CLOCK_RATE } from '../protocol';
import { useLiveLink } from '../server/live-link';
import { useAction } from '../server/use-action';
import { FailureNotice } from '../shell/failure-notice';
import { usePart } from '../state/observable';
import { useShortcut } from '../state/use-shortcut';
import { INSTRUCTOR } from './words';
import './instructor.css';

const RATES = [1, 2, 5, 10, 20];
const ICONS = { pause: 'M3 2h4v12H3zM9 2h4v12H9z', start: 'M4 2l10 6-10 6z' };

/** By area: the speed at which a paused clock starts again, whichever screen paused it. */
const lastRates = new Map<string, number>();

/** The simulated clock's buttons and keys. `isCompact` is for the top bar. */
export function Transport({ isCompact = false }: { isCompact?: boolean }): ReactNode {
  const say = useSay();
  const { area, controls } = useLiveLink();
  const rate = usePart(controls.of(CENTRE_PREFIX), (centre) => Number(centre.read(CLOCK_RATE)));
  useEffect(() => {
    if (rate > 0) lastRates.set(area, rate);
  }, [area, rate]);
  const action = useAction();
  // A button that was disabled for the moment of a request would lose the focus.
  const disabled = action.disabled && !action.isBusy;
  const set = (wanted: number | undefined): void => {
    if (wanted !== undefined && !disabled) void action.send('POST', 'clock', { rate: wanted });
  };
  const startOrPause = (): void => set(rate === 0 ? (lastRates.get(area) ?? 1) : 0);
  const toggle = rate === 0 ? 'start' : 'pause';
  useShortcut(['k', 'K'], startOrPause);
  useShortcut(['>'], () => set(RATES.find((each) => each > rate)));
  useShortcut(['<'], () => set(RATES.findLast((each) => each < rate)));
  return (
    <div
      className={`clock-keys${isCompact ? ' compact' : ''}`}
      role="group"
      aria-label={say(INSTRUCTOR.clock)}
    >
      <button
        type="button"
        className={toggle}
        aria-label={say(INSTRUCTOR[toggle])}
        aria-keyshortcuts="k"
        title={`${say(INSTRUCTOR[toggle])} (K)`}
        disabled={disabled}
        onClick={startOrPause}
      >
        <svg viewBox="0 0 16 16" aria-hidden>
          <path d={ICONS[toggle]} />
        </svg>
        {!isCompact && say(INSTRUCTOR[toggle])}
      </button>
      {RATES.map((each) => (
        <button
          key={each}
          type="button"
          aria-label={say(INSTRUCTOR.speed(each))}
          aria-pressed={each === rate}
          title={`${say(INSTRUCTOR.speed(each))} (< >)`}
          disabled={disabled}
          onClick={() => set(each)}
        >
          ×{each}
        </button>
      ))}
      <FailureNotice failure={action.failure} />
    </div>
  );
}
