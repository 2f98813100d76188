import { useEffect, useRef, useState } from 'react';
import { reasonText } from '../language/text';
import type { Text } from '../protocol';
import { HttpError, isUnauthorised } from '../server/http';
import { rejectToken } from '../server/token';
import { download, type Progress } from './download';
import { EXPORT_WORDS } from './words';

export type DownloadState =
  | { readonly stage: 'idle' }
  | ({ readonly stage: 'running' } & Progress)
  | { readonly stage: 'saved'; readonly name: string }
  | { readonly stage: 'failed'; readonly cause: Text };

interface Download {
  state: DownloadState;
  start: (path: string) => void;
  stop: () => void;
}

/** One download at a time, which ends with the component. */
export function useDownload(token: string): Download {
  const [state, setState] = useState<DownloadState>({ stage: 'idle' });
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);

  const start = (path: string): void => {
    const { signal } = (running.current = new AbortController());
    const onProgress = (progress: Progress): void => setState({ stage: 'running', ...progress });
    onProgress({ bytes: 0 });
    download(path, { token, signal, onProgress }).then(
      (name) => setState({ stage: 'saved', name }),
      (error: unknown) => {
        if (isUnauthorised(error)) rejectToken(token);
        const reason = error instanceof HttpError ? error.outcome?.reasons?.[0] : undefined;
        const cause = reason ? reasonText(reason) : EXPORT_WORDS.broken;
        setState(signal.aborted ? { stage: 'idle' } : { stage: 'failed', cause });
      },
    );
  };
  return { state, start, stop: () => running.current?.abort() };
}
