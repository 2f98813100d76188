import { useState, type ReactNode } from 'react';
import { stateText } from '../language/states';
import { useSay } from '../language/language';
import { OfferControls } from '../panel/offer-control';
import type { Side, TrainList } from '../protocol';
import { useValue } from '../state/observable';
import { useScene, useWorkstation } from '../state/workstation';
import { Arrivals } from './arrivals';
import { Departures } from './departures';
import { toAnswer, typedOffers } from './offers';
import { PostDescriber } from './post-describer';
import { useTrainList } from './use-train-list';
import { LISTS, requestCall } from './words';
import './train-lists.css';

const PARAMETER = 'post';

/** The Lista Treni and the describer of one post (All. 3, 1.1, 1.4). */
export function ListScreen(): ReactNode {
  const { line, actor } = useWorkstation();
  const say = useSay();
  const all = line.layout.stations;
  const own = all.filter(({ code }) => actor.stations?.includes(code));
  const posts = actor.role === 'dm' && own.length > 0 ? own : all;
  const [chosen, setChosen] = useState(() => new URLSearchParams(location.search).get(PARAMETER));
  const post = (posts.find(({ code }) => code === chosen) ?? own[0] ?? posts[0])?.code;
  const choose = (code: string): void => {
    const address = new URL(location.href);
    address.searchParams.set(PARAMETER, code);
    history.replaceState(history.state, '', address);
    setChosen(code);
  };
  if (post === undefined) return null;
  return (
    <div className="train-lists">
      <header>
        <label>
          {say(LISTS.post)}{' '}
          <select value={post} onChange={({ target }) => choose(target.value)}>
            {posts.map(({ code, name }) => (
              <option key={code} value={code}>
                {name}
              </option>
            ))}
          </select>
        </label>
        <Regime post={post} />
        <Calls except={post} choose={choose} />
      </header>
      <Describer post={post} />
      <PostLists key={post} post={post} />
    </div>
  );
}

function Regime({ post }: { post: string }): ReactNode {
  const say = useSay();
  return (
    <span className="muted picture">{say(stateText('regime', useScene(post).controls.read('regime')))}</span>
  );
}

/** The requests that wait for this operator at the other posts. */
function Calls({ except, choose }: { except: string; choose: (post: string) => void }): ReactNode {
  const { line, link, commandsAt } = useWorkstation();
  const say = useSay();
  useValue(link.controls.revision);
  return line.layout.stations
    .filter(({ code }) => code !== except)
    .flatMap(({ code, name }) =>
      toAnswer(code, link.controls.of(code).get(), commandsAt).map(({ request }) => (
        <button
          key={`${code} ${request.train}`}
          type="button"
          className="notice"
          onClick={() => choose(code)}
        >
          {request.train}: {say(requestCall(request, name))}
        </button>
      )),
    );
}

function sidesOf(rows: TrainList['arrivals' | 'departures'], order: readonly Side[]): (Side | null)[] {
  return rows.some(({ side }) => side === null) ? [...order, null] : [...order];
}

function Describer({ post }: { post: string }): ReactNode {
  return <PostDescriber scene={useScene(post)} />;
}

/** Each table shows `firstRows` trains, and folds the later ones away. */
export function PostLists({ post, firstRows }: { post: string; firstRows?: number }): ReactNode {
  const scene = useScene(post);
  const say = useSay();
  const { list, isStale } = useTrainList(post);
  const typed = typedOffers(scene);
  const placeOn = (side: Side | null): string => {
    const neighbour = side && list?.sides[side].neighbour;
    return neighbour ? scene.line.placeName(neighbour) : say(LISTS.beyond);
  };
  return (
    <>
      {isStale && (
        <p className="notice" role="status">
          {say(LISTS.stale)}
        </p>
      )}
      {list && (
        <div className={isStale ? 'tables old' : 'tables'}>
          <div>
            {sidesOf(list.arrivals, ['A', 'B']).map((side) => (
              <Arrivals
                key={side}
                scene={scene}
                title={side ? LISTS.arrivalsFrom(placeOn(side)) : LISTS.arrivalsUnknown}
                firstRows={firstRows}
                rows={list.arrivals.filter((row) => row.side === side)}
              />
            ))}
          </div>
          <div>
            {sidesOf(list.departures, ['B', 'A']).map((side) => (
              <Departures
                key={side}
                scene={scene}
                side={side}
                title={side ? LISTS.departuresTo(placeOn(side)) : LISTS.departuresUnknown}
                firstRows={firstRows}
                rows={list.departures.filter((row) => row.side === side)}
              />
            ))}
          </div>
        </div>
      )}
      {typed.length > 0 && (
        <details>
          <summary>{say(LISTS.byNumber)}</summary>
          <OfferControls offers={typed} />
        </details>
      )}
    </>
  );
}
