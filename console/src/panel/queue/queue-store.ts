import { useSyncExternalStore } from 'react';
import { indexLine } from '../../line/line-index';
import type { Actor } from '../../protocol';
import { useIsWatching } from '../../shift/duty';
import { shiftSources } from '../../shift/queue';
import type { AreaDescription, AreaSource } from '../../state/area-source';
import { Observable, useValue } from '../../state/observable';
import { commandsOf } from '../../state/workstation';
import { centreSources } from './centre';
import { TONES, type Post, type QueueItem, type Source } from './item';
import { messageSources } from './messages';
import { stationSources } from './stations';
import { trainSources } from './trains';

const SOURCES: readonly ((post: Post) => Source[])[] = [
  centreSources,
  shiftSources,
  messageSources,
  trainSources,
  stationSources,
];

export interface Queued extends QueueItem {
  /** When it came, by the console's clock. Unknown for one that was there when the console opened. */
  sinceMs: number | undefined;
}

/** All that waits for one operator, the most pressing first and then the oldest. */
export class QueueStore {
  private readonly list = new Observable<readonly Queued[]>([]);
  /** Only the sources that have something. */
  private readonly found = new Map<Source, QueueItem[]>();
  /** By key, in the order of their coming. */
  private readonly arrivals = new Map<string, number | undefined>();
  private readonly sources: Source[];
  private subscriptions: (() => void)[] = [];
  private watchers = 0;

  constructor(private readonly post: Post) {
    this.sources = SOURCES.flatMap((sourcesOf) => sourcesOf(post));
  }

  readonly get = this.list.get;

  readonly subscribe = (listener: () => void): (() => void) => {
    const unsubscribe = this.list.subscribe(listener);
    if (this.watchers++ === 0) this.start();
    return () => {
      unsubscribe();
      if (--this.watchers === 0) for (const stop of this.subscriptions.splice(0)) stop();
    };
  };

  private start(): void {
    for (const source of this.sources) {
      const changed = (): void => {
        if (this.read(source)) this.publish(this.post.link.clockMs.get() ?? undefined);
      };
      this.subscriptions.push(...source.watch.map(({ subscribe }) => subscribe(changed)));
      this.read(source);
    }
    this.publish(undefined);
  }

  /** Whether its items have changed. */
  private read(source: Source): boolean {
    const [before, items] = [this.found.get(source) ?? [], source.items()];
    if (items.length > 0) this.found.set(source, items);
    else this.found.delete(source);
    return JSON.stringify(before) !== JSON.stringify(items);
  }

  private publish(nowMs: number | undefined): void {
    const items = new Map([...this.found.values()].flat().map((item) => [item.key, item]));
    for (const key of items.keys()) if (!this.arrivals.has(key)) this.arrivals.set(key, nowMs);
    const queued: Queued[] = [];
    for (const [key, sinceMs] of this.arrivals) {
      const item = items.get(key);
      if (item) queued.push({ ...item, sinceMs });
      else this.arrivals.delete(key);
    }
    this.list.set(queued.sort((first, second) => TONES.indexOf(first.tone) - TONES.indexOf(second.tone)));
  }
}

const stores = new WeakMap<AreaSource, { description: AreaDescription; whose: string; store: QueueStore }>();
const NOTHING = new Observable<readonly Queued[]>([]);

function storeOf(
  actor: Actor,
  link: AreaSource,
  description: AreaDescription,
  isWatching: boolean,
): QueueStore {
  const [known, whose] = [stores.get(link), JSON.stringify([actor, isWatching])];
  if (known?.description === description && known.whose === whose) return known.store;
  const { layout, catalogue } = description;
  const store = new QueueStore({
    actor,
    link,
    line: indexLine(layout),
    catalogue,
    ...commandsOf(actor, link, catalogue, isWatching),
  });
  stores.set(link, { description, whose, store });
  return store;
}

/** It needs no workstation, so that the top bar counts the very list that the dock shows. */
export function useQueue(actor: Actor, link: AreaSource): readonly Queued[] {
  const description = useValue(link.description);
  const isWatching = useIsWatching(actor, link);
  const { subscribe, get } = description ? storeOf(actor, link, description, isWatching) : NOTHING;
  return useSyncExternalStore(subscribe, get);
}

export function countWaiting(items: readonly QueueItem[]): number {
  return items.filter(({ announcement }) => announcement).length;
}
