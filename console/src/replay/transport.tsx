import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { formatTime } from '../language/time';
import type { Text } from '../protocol';
import { ZoomSwitch, type Zoom } from '../shell/zoom-switch';
import { usePart, useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { InstantPicker } from './instant-picker';
import { SPEEDS, type Player } from './player';
import { Scrubber } from './scrubber';
import { REPLAY } from './words';

/** In a square of 16. */
const ICONS = {
  start: 'M2 3h2v10H2zM9 3v10L4 8zM14 3v10L9 8z',
  previous: 'M3 3h2v10H3zM13 3v10L5 8z',
  play: 'M4 2l10 6-10 6z',
  pause: 'M3 2h4v12H3zM9 2h4v12H9z',
  next: 'M11 3h2v10h-2zM3 3v10l8-5z',
  end: 'M12 3h2v10h-2zM7 3v10l5-5zM2 3v10l5-5z',
  back: 'M11 4v8L5 8z',
  on: 'M5 4v8l6-4z',
};

export function Transport({ player, ...zoom }: { player: Player } & Zoom): ReactNode {
  const say = useSay();
  const isPlaying = useValue(player.isPlaying);
  const speed = useValue(player.speed);
  const notice = useValue(player.notice);
  return (
    <div className="transport" role="group" aria-label={say(REPLAY.controls)}>
      {notice && (
        <p className="replay-notice" role="status">
          {say(notice)}
        </p>
      )}
      <Scrubber player={player} />
      <div className="transport-row">
        <div className="keys">
          <Key icon="start" name={REPLAY.toStart} shortcut="Home" press={() => player.seek(1)} />
          <Key icon="previous" name={REPLAY.previous} shortcut="←" press={() => player.stepItem(-1)} />
          <Key
            icon={isPlaying ? 'pause' : 'play'}
            name={isPlaying ? REPLAY.pause : REPLAY.play}
            shortcut="K"
            press={() => player.togglePlay()}
          />
          <Key icon="next" name={REPLAY.next} shortcut="→" press={() => player.stepItem(1)} />
          <Key icon="end" name={REPLAY.toEnd} shortcut="End" press={() => player.seek()} />
          <select
            aria-label={say(REPLAY.speed)}
            title={`${say(REPLAY.speed)} (− +)`}
            value={speed}
            onChange={({ target }) => player.speed.set(Number(target.value))}
          >
            {SPEEDS.map((each) => (
              <option key={each} value={each}>
                {each}×
              </option>
            ))}
          </select>
        </div>
        <div className="keys">
          <Key icon="back" name={REPLAY.previousEntry} shortcut="," press={() => player.stepEntry(-1)} />
          <EntryNumber player={player} />
          <Key icon="on" name={REPLAY.nextEntry} shortcut="." press={() => player.stepEntry(1)} />
        </div>
        <InstantPicker player={player} />
        <TimetableClock player={player} />
        <ZoomSwitch {...zoom} />
      </div>
    </div>
  );
}

function EntryNumber({ player }: { player: Player }): ReactNode {
  const say = useSay();
  const seq = useValue(player.picture.replayedSeq) ?? 0;
  const last = useValue(player.extent)?.last.seq ?? 0;
  return (
    <span className="entry-number muted">
      {say(REPLAY.entry)} <b>{seq}</b> / {Math.max(seq, last)}
    </span>
  );
}

/** An exercise may have run a timetable at another hour than its own, which is the time that its people remember. */
function TimetableClock({ player: { picture } }: { player: Player }): ReactNode {
  const say = useSay();
  const { timezone } = useWorkstation().line.layout;
  const offsetMs = useValue(picture.clockOffsetMs);
  const time = usePart(picture.clockMs, (timeMs) =>
    formatTime((timeMs ?? 0) + offsetMs, timezone, 'seconds'),
  );
  return offsetMs !== 0 && <span className="muted">{say(REPLAY.timetableClock(time))}</span>;
}

interface KeyProps {
  icon: keyof typeof ICONS;
  name: Text;
  shortcut: string;
  press: () => unknown;
}

function Key({ icon, name, shortcut, press }: KeyProps): ReactNode {
  const say = useSay();
  return (
    <button
      type="button"
      className={`key-${icon}`}
      aria-label={say(name)}
      title={`${say(name)} (${shortcut})`}
      onClick={() => void press()}
    >
      <svg viewBox="0 0 16 16" aria-hidden>
        <path d={ICONS[icon]} />
      </svg>
    </button>
  );
}
