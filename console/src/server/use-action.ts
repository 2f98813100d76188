import { useState } from 'react';
import { joined } from '../language/text';
import { WORDS } from '../language/words';
import { failureOf, type Failure } from './failure';
import { request, type Method } from './http';
import { resolvePath, useIsConnected, useLiveLink } from './live-link';

const UNANSWERED = joined([WORDS.unreachable, WORDS.unansweredAdvice], ' ');

interface Done<Body> {
  value: Body;
}

export interface Action {
  /** Resolves to undefined if it failed, and `failure` then says why. Paths are as in `useResource`. */
  send: <Body = unknown>(
    method: Exclude<Method, 'GET'>,
    path: string,
    body?: object,
  ) => Promise<Done<Body> | undefined>;
  /** While the link is lost, or a request is on its way. */
  disabled: boolean;
  isBusy: boolean;
  failure?: Failure;
  clear: () => void;
}

interface Options {
  timeoutMs?: number;
  /** For a request that itself breaks the link: once sent, its answer is still awaited. */
  outlastsLink?: boolean;
}

/** For a view that changes something over HTTP. Nothing is sent while the link is lost, or kept for later. */
export function useAction({ timeoutMs, outlastsLink }: Options = {}): Action {
  const link = useLiveLink();
  const isConnected = useIsConnected();
  const [underWay, setUnderWay] = useState(0);
  const [failure, setFailure] = useState<Failure>();

  async function send<Body>(method: Method, path: string, body?: object): Promise<Done<Body> | undefined> {
    const { area, token } = link;
    const signal = outlastsLink ? undefined : link.connection;
    if (!link.isLive()) {
      setFailure({ reasons: [], text: WORDS.notSent });
      return undefined;
    }
    setFailure(undefined);
    setUnderWay((count) => count + 1);
    try {
      return {
        value: await request<Body>(resolvePath(area, path), { token, method, body, timeoutMs, signal }),
      };
    } catch (error) {
      setFailure(failureOf(error, token, UNANSWERED));
      return undefined;
    } finally {
      setUnderWay((count) => count - 1);
    }
  }
  const isBusy = underWay > 0;
  return { send, disabled: !isConnected || isBusy, isBusy, failure, clear: () => setFailure(undefined) };
}
