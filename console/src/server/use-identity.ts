import { useEffect, useState } from 'react';
import type { Actor, AreaList } from '../protocol';
import { isUnauthorised, request } from './http';
import { rejectToken } from './token';

const RETRY_MS = 2000;

export interface Identity {
  actor: Actor;
  areas: AreaList['areas'];
}

/** Whose token this is and which areas it opens. It keeps asking while the server is away. */
export function useIdentity(token: string): Identity | 'asking' | 'unreachable' {
  const [identity, setIdentity] = useState<Identity | 'asking' | 'unreachable'>('asking');
  useEffect(() => {
    let wanted = true;
    const ask = (): void => {
      if (!wanted) return;
      Promise.all([request<{ actor: Actor }>('session', { token }), request<AreaList>('areas', { token })])
        .then(([{ actor }, { areas }]) => setIdentity({ actor, areas }))
        .catch((error: unknown) => {
          if (isUnauthorised(error)) rejectToken(token);
          setIdentity('unreachable');
          setTimeout(ask, RETRY_MS);
        });
    };
    ask();
    return () => {
      wanted = false;
    };
  }, [token]);
  return identity;
}
