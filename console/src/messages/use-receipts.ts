import { useEffect, useRef } from 'react';
import { useIsLive, useWorkstation } from '../state/workstation';
import { speakingAs } from './actions';
import { useTasks } from './use-office';

const RETRY_MS = 5000;

/** Tells the centre that this terminal has shown each message that arrives (Disp. 52/2001 All. 2, 2.1.1). */
export function useReceipts(): void {
  const { desk } = useWorkstation();
  const [live, tasks] = [useIsLive(), useTasks()];
  const given = useRef(new Set<string>());
  useEffect(() => {
    const due = (live ? tasks : [])
      .filter(({ task }) => task === 'receive')
      .map(({ post, message }) => ({
        // Every terminal of a post gives the same id, so the record has one receipt.
        id: `receive:${post}:${message}`,
        type: 'message.receive',
        params: { message, ...speakingAs(post) },
      }));
    for (const command of due) if (!given.current.has(command.id)) desk.giveUnlogged(command);
    given.current = new Set(due.map(({ id }) => id));
    if (due.length === 0) return;
    // Once more under an id of its own, in case that one was lost or already had an outcome.
    const timer = setTimeout(
      () => due.forEach(({ type, params }) => desk.giveUnlogged({ type, params })),
      RETRY_MS,
    );
    return () => clearTimeout(timer);
  }, [desk, live, tasks]);
}
