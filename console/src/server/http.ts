import type { Outcome } from '../protocol';

const TIMEOUT_MS = 10_000;

export class HttpError extends Error {
  constructor(
    readonly status: number,
    /** Absent when something other than the server answered, such as a proxy. */
    readonly outcome: Partial<Outcome> | undefined,
  ) {
    super(`HTTP ${status}`);
  }
}

export function isUnauthorised(error: unknown): boolean {
  return error instanceof HttpError && error.status === 401;
}

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

interface Options {
  token?: string;
  method?: Method;
  /** A file is sent as it is, and anything else as JSON. */
  body?: object;
  timeoutMs?: number;
  signal?: AbortSignal;
}

export async function request<Body>(
  path: string,
  { token, method = 'GET', body, timeoutMs = TIMEOUT_MS, signal }: Options,
): Promise<Body> {
  const response = await fetch(`/api/v1/${path}`, {
    method,
    headers: {
      ...(token ? { authorization: `Bearer ${token}` } : {}),
      ...(body && !(body instanceof Blob) ? { 'content-type': 'application/json' } : {}),
    },
    body: body instanceof Blob ? body : body ? JSON.stringify(body) : null,
    signal: AbortSignal.any([AbortSignal.timeout(timeoutMs), ...(signal ? [signal] : [])]),
  });
  if (!response.ok) {
    throw new HttpError(
      response.status,
      (await response.json().catch(() => undefined)) as Outcome | undefined,
    );
  }
  return (response.status === 204 ? undefined : await response.json()) as Body;
}
