import { useEffect, useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { ENTRY_KINDS, type EntryKind } from '../protocol';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { filtersToParams, listedKinds, NO_FILTERS, type Filters } from './filters';
import type { Player } from './player';
import { KIND_NAMES, REPLAY } from './words';

const TYPING_PAUSE_MS = 250;

interface Props {
  player: Player;
  /** Names to suggest. */
  trains: readonly string[];
  people: readonly string[];
}

export function FilterBar({ player, trains, people }: Props): ReactNode {
  const say = useSay();
  const { stations } = useWorkstation().line.layout;
  const filters = useValue(player.filters);
  const change = (part: Partial<Filters>): void => player.filters.set({ ...player.filters.get(), ...part });
  const toggle = (kind: EntryKind): void =>
    change({ kinds: ENTRY_KINDS.filter((each) => filters.kinds.includes(each) !== (each === kind)) });
  const field = (
    name: 'text' | 'train' | 'person',
    label: string,
    options?: readonly string[],
  ): ReactNode => <Typed name={name} label={label} value={filters[name]} options={options} player={player} />;
  return (
    <div className="filter-bar" role="search" aria-label={say(REPLAY.filters)}>
      {field('text', say(REPLAY.search))}
      {field('train', say(REPLAY.train), trains)}
      <select
        aria-label={say(REPLAY.station)}
        className={filters.station && 'set'}
        value={filters.station}
        onChange={({ target }) => change({ station: target.value })}
      >
        <option value="">{say(REPLAY.anyStation)}</option>
        {stations.map(({ code, name }) => (
          <option key={code} value={code}>
            {name}
          </option>
        ))}
        {/* It may belong to another line file. */}
        {filters.station && stations.every(({ code }) => code !== filters.station) && (
          <option>{filters.station}</option>
        )}
      </select>
      {field('person', say(REPLAY.person), people)}
      <div className="kinds" role="group" aria-label={say(REPLAY.kinds)}>
        {ENTRY_KINDS.map((kind) => (
          <button
            key={kind}
            type="button"
            className={`kind-${kind}`}
            aria-pressed={listedKinds(filters).includes(kind)}
            disabled={filters.text.trim() !== ''}
            onClick={() => toggle(kind)}
          >
            {say(KIND_NAMES[kind])}
          </button>
        ))}
        {Object.keys(filtersToParams(filters)).length > 0 && (
          <button type="button" className="quiet" onClick={() => player.filters.set(NO_FILTERS)}>
            {say(REPLAY.clear)}
          </button>
        )}
      </div>
    </div>
  );
}

interface TypedProps {
  player: Player;
  name: 'text' | 'train' | 'person';
  label: string;
  value: string;
  options?: readonly string[];
}

/** It takes effect when the typing pauses. */
function Typed({ player, name, label, value, options }: TypedProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => {
      player.filters.set({ ...player.filters.get(), [name]: typed });
      setTyped(undefined);
    }, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [player, name, typed]);
  return (
    <>
      <input
        type="search"
        name={name}
        className={value && 'set'}
        aria-label={label}
        placeholder={label}
        autoComplete="off"
        maxLength={200}
        list={options && `replay-${name}`}
        value={typed ?? value}
        onChange={({ target }) => setTyped(target.value)}
      />
      {options && (
        <datalist id={`replay-${name}`}>
          {options.map((option) => (
            <option key={option} value={option} />
          ))}
        </datalist>
      )}
    </>
  );
}
