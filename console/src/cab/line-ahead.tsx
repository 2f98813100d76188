import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { stateText, wordingOf } from '../language/states';
import { kilometres } from '../language/text';
import { formatTime } from '../language/time';
import type { CabView, SignalView } from '../protocol';
import { usePart } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { LIGHT_PITCH, lightsOf, SignalHead } from './signal-head';
import { SlowdownsAhead } from './slowdowns-ahead';
import { CAB, distance } from './words';

const SIGNALS_LISTED = 3;

/** In words, what the windscreen shows and what lies beyond it. */
export function LineAhead({ view }: { view: CabView }): ReactNode {
  const say = useSay();
  const { line, link } = useWorkstation();
  const offsetMs = usePart(link.timetable, (timetable) => timetable?.clockOffsetMs ?? 0);
  const timeOf = (ms: number): string => formatTime(ms + offsetMs, line.layout.timezone, 'seconds');
  const { signals, nextStop, leavesAt, km, gradientPerMille } = view;
  return (
    <>
      <ul className="signals-ahead" aria-label={say(CAB.ahead)}>
        {signals.length === 0 && <li>{say(CAB.noSignal)}</li>}
        {signals.slice(0, SIGNALS_LISTED).map((signal) => (
          <SignalAhead key={`${signal.station}/${signal.name}`} signal={signal} />
        ))}
        <SlowdownsAhead view={view} />
      </ul>
      <div className="next-stop">
        {leavesAt !== null && <strong className="leaves">{say(CAB.leavesAt(timeOf(leavesAt)))}</strong>}
        {nextStop && (
          <>
            <span className="muted">{say(CAB.nextStop)}</span>
            <strong>{line.placeName(nextStop.place)}</strong>
            <span>
              <b>{distance(nextStop.metres)}</b> · {say(CAB.due(timeOf(nextStop.arrival)))}
            </span>
          </>
        )}
        <span className="muted">
          km {kilometres(km)} · {say(CAB.gradient)} {gradientPerMille}‰
        </span>
      </div>
    </>
  );
}

function SignalAhead({ signal }: { signal: SignalView }): ReactNode {
  const say = useSay();
  const { line } = useWorkstation();
  const { station, name, metres, aspect } = signal;
  const middle = ((lightsOf(signal).length - 1) * LIGHT_PITCH) / 2;
  const lit = (['degraded', 'letter'] as const).filter((kind) => signal[kind] !== 'off');
  return (
    <li>
      <svg viewBox={`-16 ${-middle - 38} 32 76`} aria-hidden>
        <SignalHead signal={{ ...signal, degraded: 'off', letter: 'off' }} />
      </svg>
      <div>
        <p>
          <b>{distance(metres)}</b>{' '}
          <span className="muted">
            {line.placeName(station)} {name}
          </span>
        </p>
        <p>{say(stateText('aspect', aspect))}</p>
        {lit.map((kind) => (
          <p key={kind}>
            {say(wordingOf(kind).label)}: {say(stateText(kind, signal[kind]))}
          </p>
        ))}
      </div>
    </li>
  );
}
