import { EXPORT_ID_HEADER, type Outcome } from '../protocol';
import { HttpError, request } from '../server/http';

const POLL_MS = 400;
/** Time for the browser to have copied the file. */
const KEEP_URL_MS = 60_000;

export interface Progress {
  /** From 0 to 1; absent until the server has said. */
  readonly fraction?: number;
  readonly bytes: number;
}

interface Options {
  token: string;
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
}

/** Saves an export only once all of it has come, so that a broken one leaves no file. Resolves to its name. */
export async function download(path: string, { token, signal, onProgress }: Options): Promise<string> {
  const response = await fetch(`/api/v1/${path}`, { headers: { authorization: `Bearer ${token}` }, signal });
  if (!response.ok || !response.body) {
    const outcome = (await response.json().catch(() => undefined)) as Outcome | undefined;
    throw new HttpError(response.status, outcome);
  }
  let bytes = 0;
  let isRunning = true;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      bytes += chunk.length;
      controller.enqueue(chunk);
    },
  });
  const id = response.headers.get(EXPORT_ID_HEADER);
  const poll = async (): Promise<void> => {
    if (id === null) return;
    const answer = await request<{ fraction: number }>(`exports/${id}`, { token }).catch(() => undefined);
    if (isRunning && answer) onProgress({ fraction: answer.fraction, bytes });
    setTimeout(() => isRunning && void poll(), POLL_MS);
  };
  setTimeout(() => isRunning && void poll(), POLL_MS);
  try {
    // A browser keeps a large blob on disk, as it would not an array of chunks.
    const whole = new Response(response.body.pipeThrough(counter), { headers: response.headers });
    const name = /filename="(.+)"/.exec(response.headers.get('content-disposition') ?? '')?.[1] ?? 'export';
    save(await whole.blob(), name);
    return name;
  } finally {
    isRunning = false;
  }
}

function save(blob: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(blob),
    download: name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_URL_MS);
}
