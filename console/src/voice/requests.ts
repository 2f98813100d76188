import { useEffect, useState } from 'react';
import { joined, reasonText } from '../language/text';
import { VOICE_RECORDINGS, type Outcome, type Text } from '../protocol';
import { HttpError, request } from '../server/http';
import { credentials } from '../server/token';
import { useControl, useIsLive, useWorkstation } from '../state/workstation';
import { VOICE } from './words';

/** Time for the largest file on a slow link. */
const TRANSFER_TIMEOUT_MS = 240_000;

/** A path of the API under this workstation's area. */
export function useAreaPath(path: string): string {
  return `areas/${encodeURIComponent(useWorkstation().link.area)}/${path}`;
}

/** Fetches audio or, given some, sends it. An `<audio>` element could not show the token itself. */
export async function transfer(path: string, audio?: Blob): Promise<Blob> {
  const response = await fetch(`/api/v1/${path}`, {
    method: audio ? 'PUT' : 'GET',
    headers: { authorization: `Bearer ${credentials.get().token ?? ''}` },
    body: audio ?? null,
    signal: AbortSignal.timeout(TRANSFER_TIMEOUT_MS),
  });
  if (response.ok) return response.blob();
  throw new HttpError(response.status, (await response.json().catch(() => undefined)) as Outcome | undefined);
}

export function explain(error: unknown): Text {
  if (!(error instanceof HttpError)) return VOICE.unreachable;
  const reasons = error.outcome?.reasons;
  return reasons?.length ? joined(reasons.map(reasonText), ' ') : { en: error.message, it: error.message };
}

/** It is no communication, or not this person's to hear: there is nothing to show, and nothing has gone wrong. */
function hasNone(error: unknown): boolean {
  return error instanceof HttpError && [400, 403].includes(error.status);
}

export interface Listing<Body> {
  body?: Body;
  problem?: Text;
  retry: () => void;
}

/** Asks again whenever anyone attaches a recording, and when a lost link comes back. */
export function useListing<Body>(path: string | undefined): Listing<Body> {
  const count = useControl('centre', VOICE_RECORDINGS);
  const isLive = useIsLive();
  const [attempt, setAttempt] = useState(0);
  const [answer, setAnswer] = useState<Omit<Listing<Body>, 'retry'>>({});
  useEffect(() => {
    if (path === undefined) return;
    let isWanted = true;
    // What was listed stays through a failure, and with it any recording that is being made or played.
    request<Body>(path, { token: credentials.get().token ?? undefined }).then(
      (body) => isWanted && setAnswer({ body }),
      (error: unknown) =>
        isWanted && setAnswer(({ body }) => (hasNone(error) ? {} : { body, problem: explain(error) })),
    );
    return () => {
      isWanted = false;
    };
  }, [path, count, isLive, attempt]);
  return { ...answer, retry: () => setAttempt(attempt + 1) };
}
