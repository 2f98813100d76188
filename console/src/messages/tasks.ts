import {
  CENTRAL_POSTS,
  holdsPost,
  isCentralPost,
  isWatching,
  parseTray,
  readsAllMessages,
  trayKey,
  type Actor,
  type TrayItem,
} from '../protocol';
import { dutyIn } from '../shift/duty';
import type { ControlStore } from '../state/control-store';

type Stations = readonly { readonly code: string }[];

export type Task = TrayItem & { readonly post: string };

/** The regimes in which a PdS has a DM. */
const STAFFED = ['SP', 'SPI', 'SPT', 'J-DL', 'EDCO'];

export function allPosts(stations: Stations): string[] {
  return [...CENTRAL_POSTS, ...stations.map(({ code }) => code)];
}

export function postsOf(actor: Actor, stations: Stations): string[] {
  return allPosts(stations).filter((post) => holdsPost(actor, post));
}

export function hasMessages(actor: Actor, stations: Stations): boolean {
  return readsAllMessages(actor) || postsOf(actor, stations).length > 0;
}

export function isStaffed(post: string, controls: ControlStore): boolean {
  return isCentralPost(post) || STAFFED.includes(controls.of(post).get().read('regime'));
}

/** What the trays of the operator's posts hold, the oldest message first. A DCO who is watching has none. */
export function tasksOf(actor: Actor, stations: Stations, controls: ControlStore): Task[] {
  if (isWatching(actor, dutyIn(controls))) return [];
  return postsOf(actor, stations)
    .flatMap((post) => {
      const [owner = '', ...kind] = trayKey(post).split('/');
      const tray = controls.of(owner).get().values[kind.join('/')];
      return parseTray(tray === 'unknown' ? undefined : tray).map((item) => ({ ...item, post }));
    })
    .sort((first, second) => Number(first.message) - Number(second.message));
}

export function isAlarming({ task }: TrayItem): boolean {
  return task !== 'draft';
}

/** A person's own access signs by itself. A fixed terminal's needs a surname (Disp. 52/2001 All. 2, 2.1.1). */
export function isPersonal({ id }: Actor): boolean {
  return id.startsWith('user:');
}
