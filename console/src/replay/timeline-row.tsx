import { memo, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { ROLE_NAMES } from '../language/roles';
import { formatTime } from '../language/time';
import { ENTRY_KIND_TITLES, type TimelineItem } from '../protocol';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { TimelineAudio } from '../voice/timeline-audio';
import type { Player } from './player';
import { REPLAY } from './words';

/** A restart concerns every PdS, and a list of them all would say nothing. */
const MAX_SUBJECTS = 4;

interface Props {
  player: Player;
  item: TimelineItem;
  tense: 'done' | 'current' | 'to-come';
}

export const TimelineRow = memo(function TimelineRow({ player, item, tense }: Props): ReactNode {
  const say = useSay();
  const { timezone } = useWorkstation().line.layout;
  const { seq, time, kind, actor, text } = item;
  const isCurrent = tense === 'current';
  const pick = (): void => {
    player.isPlaying.set(false);
    void player.seek(seq);
  };
  return (
    <li className={`kind-${kind} ${tense}`} aria-current={isCurrent ? 'time' : undefined}>
      <button type="button" className="event" onClick={pick}>
        <span className="event-head">
          <time>{formatTime(Date.parse(time), timezone, 'seconds')}</time>
          <b>{say(ENTRY_KIND_TITLES[kind])}</b>
          <span className="by">
            {actor.role !== 'system' &&
              actor.role !== 'field' &&
              `${say(ROLE_NAMES[actor.role])} · ${actor.name}`}
          </span>
          <small>#{seq}</small>
        </span>
        <span className="event-text">{say(text)}</span>
      </button>
      <TimelineAudio item={item} isCurrent={isCurrent} />
      {isCurrent && <Particulars player={player} item={item} />}
    </li>
  );
});

/** The ways on from the current item: to its audio, and to all else about its train, PdS or person. */
function Particulars({ player, item }: Omit<Props, 'tense'>): ReactNode {
  const say = useSay();
  const filters = useValue(player.filters);
  const { trains, stations, actor, communication } = item;
  const few = (names: readonly string[]): readonly string[] => (names.length > MAX_SUBJECTS ? [] : names);
  const subjects = [
    ...few(trains).map((name) => ['train', name] as const),
    ...few(stations).map((name) => ['station', name] as const),
    ...(actor.role === 'system' || actor.role === 'field' ? [] : [['person', actor.name] as const]),
  ];
  return (
    <div className="particulars">
      {subjects.map(([criterion, name]) => (
        <button
          key={`${criterion} ${name}`}
          type="button"
          title={say(REPLAY.only(name))}
          aria-pressed={filters[criterion] === name}
          onClick={() =>
            player.filters.set({ ...filters, text: '', [criterion]: filters[criterion] === name ? '' : name })
          }
        >
          <span className="muted">{say(REPLAY[criterion])}</span> {name}
        </button>
      ))}
      {communication !== undefined && (
        <button type="button" onClick={() => void player.seek(communication)}>
          {say(REPLAY.toCommunication)}
        </button>
      )}
    </div>
  );
}
