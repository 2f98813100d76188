import { useCallback, useEffect, useEffectEvent, useState } from 'react';
import { WORDS } from '../language/words';
import { failureOf, type Failure } from './failure';
import { request } from './http';
import { resolvePath, useIsConnected, useLiveLink } from './live-link';

const RETRY_MS = 3000;

export interface ResourceOptions<Body> {
  /** How long after an answer to ask again. Without it, or if it gives undefined, the answer stands. */
  everyMs?: number | ((value: Body) => number | undefined);
  /** It is read again whenever this changes, as React compares a dependency. */
  after?: unknown;
  /** For a question that is asked by POST, but changes nothing. */
  body?: object;
  /** For a question that changes many times over, as in a drag: how long it must hold before it is asked. */
  settleMs?: number;
  timeoutMs?: number;
  /** For a view that keeps what it reads together with state of its own. */
  onAnswer?: (value: Body) => void;
  onFailure?: (failure: Failure) => void;
}

export interface Resource<Body> {
  /** The last answer to this question. It stays through a failure and a lost link. */
  value?: Body;
  /** The last answer to any question, for a view that must not go blank between two. */
  latest?: Body;
  /** Of the last attempt. */
  failure?: Failure;
  /** There is a value, it has been read since the link was last lost, and the last attempt succeeded. */
  isCurrent: boolean;
  reload: () => void;
}

interface Known<Body> {
  answer?: { question: string; value: Body; isStale?: true };
  failed?: { question: string; failure: Failure };
}

/**
 * Reads a resource of the API: `graph` under the open area, `/users` under `/api/v1`, or nothing for undefined.
 * It asks nothing while the link is lost, asks again on its return, and retries what got no proper answer.
 */
export function useResource<Body>(
  path: string | undefined,
  { everyMs, after, body, settleMs = 0, timeoutMs, onAnswer, onFailure }: ResourceOptions<Body> = {},
): Resource<Body> {
  const link = useLiveLink();
  const isConnected = useIsConnected();
  const [{ answer, failed }, setKnown] = useState<Known<Body>>({});
  const [reloads, setReloads] = useState(0);
  if (!isConnected && answer && !answer.isStale) setKnown({ answer: { ...answer, isStale: true }, failed });
  const json = body && JSON.stringify(body);
  const question = `${path} ${json}`;
  const period = typeof everyMs === 'number' ? everyMs : undefined;
  const answered = useEffectEvent((value: Body) => {
    onAnswer?.(value);
    return typeof everyMs === 'function' ? everyMs(value) : period;
  });
  const failedWith = useEffectEvent((failure: Failure) => onFailure?.(failure));

  useEffect(() => {
    if (path === undefined || !isConnected) return;
    const { area, token } = link;
    const post = json === undefined ? {} : { method: 'POST' as const, body: JSON.parse(json) as object };
    const wanted = new AbortController();
    const { signal } = wanted;
    const ask = async (): Promise<void> => {
      let pauseMs: number | undefined;
      try {
        const value = await request<Body>(resolvePath(area, path), { token, timeoutMs, signal, ...post });
        if (signal.aborted) return;
        setKnown({ answer: { question, value } });
        pauseMs = answered(value);
      } catch (error) {
        if (signal.aborted) return;
        const failure = failureOf(error, token, WORDS.unreachable);
        setKnown(({ answer }) => ({ answer, failed: { question, failure } }));
        failedWith(failure);
        const isRefusal = failure.status !== undefined && failure.status < 500;
        pauseMs = isRefusal ? period : Math.min(period ?? RETRY_MS, RETRY_MS);
      }
      if (pauseMs !== undefined) timer = setTimeout(() => void ask(), pauseMs);
    };
    let timer = setTimeout(() => void ask(), settleMs);
    return () => {
      wanted.abort();
      clearTimeout(timer);
    };
  }, [link, isConnected, question, path, json, period, settleMs, timeoutMs, after, reloads]);

  const own = answer?.question === question ? answer : undefined;
  const failure = failed?.question === question ? failed.failure : undefined;
  return {
    value: own?.value,
    latest: answer?.value,
    failure,
    isCurrent: isConnected && own !== undefined && !own.isStale && !failure,
    reload: useCallback(() => setReloads((count) => count + 1), []),
  };
}
