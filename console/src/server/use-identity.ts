import { useEffect, useState } from 'react';
import type { Actor } from '../protocol';
import { readAreas } from './areas';
import { isUnauthorised, request } from './http';
import { rejectToken } from './token';

const RETRY_MS = 2000;

/** Whose token this is, once its areas are known too. It keeps asking while the server is away. */
export function useIdentity(token: string): Actor | 'asking' | 'unreachable' {
  const [identity, setIdentity] = useState<Actor | 'asking' | 'unreachable'>('asking');
  useEffect(() => {
    let wanted = true;
    const ask = (): void => {
      if (!wanted) return;
      Promise.all([request<{ actor: Actor }>('session', { token }), readAreas(token)])
        .then(([{ actor }]) => setIdentity(actor))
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
