import { useMemo, useSyncExternalStore } from 'react';
import { language } from '../language/language';
import { formatTime, localDateTime } from '../language/time';
import type { Message } from '../protocol';
import { dayText } from '../running/words';
import { usePart, useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { alarmsFor, type MessageAlarm } from './alarms';
import { Feed, type Fetched } from './feed';
import { officeOf, type Office } from './office';
import { isStaffed, postsOf, tasksOf, type Task } from './tasks';

export function useOffice(): Office {
  return officeOf(useWorkstation().link);
}

export function useFetched<Body>(path: string, query: Readonly<Record<string, string>> = {}): Fetched<Body> {
  const { link } = useWorkstation();
  const asked = JSON.stringify(query);
  const feed = useMemo(
    () => new Feed<Body>(link, path, JSON.parse(asked) as typeof query),
    [link, path, asked],
  );
  return useSyncExternalStore(feed.subscribe, feed.get);
}

/** It renders again only when a tray changes. */
export function useTasks(): Task[] {
  const { actor, line, link } = useWorkstation();
  const listed = usePart(link.controls.notices, () =>
    JSON.stringify(tasksOf(actor, line.layout.stations, link.controls)),
  );
  return useMemo(() => JSON.parse(listed) as Task[], [listed]);
}

const unwatched = (): (() => void) => () => undefined;

/** The open messages, which are fetched only while a tray has something. */
export function useTrayMessages(tasks: readonly Task[]): readonly Message[] {
  const { open } = useOffice();
  return useSyncExternalStore(tasks.length > 0 ? open.subscribe : unwatched, open.get).body?.messages ?? [];
}

export function useMessageAlarms(): MessageAlarm[] {
  const tasks = useTasks();
  return alarmsFor(tasks, useTrayMessages(tasks));
}

/** The post that the operator writes from and whose lists are shown: the one chosen, or the first that is staffed. */
export function useOwnPost(): string | undefined {
  const { actor, line, link } = useWorkstation();
  const chosen = usePart(useOffice().view, ({ post }) => post);
  const posts = postsOf(actor, line.layout.stations);
  const staffed = usePart(link.controls.notices, () => posts.find((post) => isStaffed(post, link.controls)));
  return posts.find((post) => post === chosen) ?? staffed ?? posts[0];
}

export function useClockOffsetMs(): number {
  return usePart(useWorkstation().link.timetable, (timetable) => timetable?.clockOffsetMs ?? 0);
}

/** `YYYY-MM-DD`, by the console's clock or by one that is so far behind it. */
export function useToday(behindMs = 0): string {
  const { line, link } = useWorkstation();
  return usePart(link.clockMs, (nowMs) =>
    localDateTime((nowMs ?? 0) - behindMs, line.layout.timezone).slice(0, 10),
  );
}

/** Words an instant of the record by the console's clock, with its day unless that is today. */
export function useWhen(): (timeMs: number) => string {
  const { timezone } = useWorkstation().line.layout;
  const [offsetMs, today, current] = [useClockOffsetMs(), useToday(), useValue(language)];
  return (timeMs) => {
    const day = localDateTime(timeMs + offsetMs, timezone).slice(0, 10);
    const time = formatTime(timeMs + offsetMs, timezone, 'seconds', current);
    return day === today ? time : `${dayText(day)} ${time}`;
  };
}
