import { useEffect, useRef, useState } from 'react';
import { maxTimetableBytes, TIMETABLE_TOO_LARGE } from '../protocol';
import type { Text, TimetableDraft, TimetableView } from '../protocol';
import { HttpError, request } from '../server/http';
import { useIsLive, useWorkstation } from '../state/workstation';
import { causeOf, onDay, upload } from './requests';
import { TIMETABLE } from './words';

const POLL_MS = 200;

interface ImportState {
  /** While a file is on its way. */
  sending?: { name: string; fraction: number };
  draft?: TimetableDraft;
  /** While it is being applied or discarded. */
  isDeciding?: boolean;
  applied?: string;
  problem?: Text;
}

export interface Import extends ImportState {
  send: (files: readonly File[]) => void;
  apply: () => void;
  discard: () => void;
}

/** The server keeps the draft, so it is found again after a look at another screen. */
export function useImport(mayImport: boolean, date?: string): Import {
  const { area, token, timetable } = useWorkstation().link;
  const path = `areas/${area}/timetable/draft`;
  const isLive = useIsLive();
  const [state, setState] = useState<ImportState>({});
  const sending = useRef<AbortController>(null);
  const id = state.draft?.id;
  const isIdle = mayImport && isLive && !state.sending && !state.isDeciding;

  useEffect(() => {
    if (!isIdle) return;
    let timer: number | undefined;
    let isWanted = true;
    const ask = (): void => {
      request<TimetableDraft>(onDay(path, date), { token }).then(
        (draft) => {
          if (!isWanted) return;
          setState(({ problem }) => ({ draft, problem }));
          if (draft.state === 'reading') timer = setTimeout(ask, POLL_MS);
        },
        (error: unknown) => {
          if (!isWanted) return;
          const isGone = error instanceof HttpError && error.status === 404;
          setState((before) =>
            isGone && !before.draft
              ? before
              : { draft: isGone ? undefined : before.draft, problem: causeOf(error) },
          );
          if (!isGone) timer = setTimeout(ask, 10 * POLL_MS);
        },
      );
    };
    ask();
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [path, token, date, isIdle]);

  async function send([file, other]: readonly File[], signal: AbortSignal): Promise<ImportState> {
    // A folder arrives as a file that cannot be read.
    const head = await file
      ?.slice(0, 2)
      .arrayBuffer()
      .catch(() => undefined);
    if (!file || !head || other) return { problem: TIMETABLE.oneFile };
    if (file.size > maxTimetableBytes(new Uint8Array(head))) return { problem: TIMETABLE_TOO_LARGE };
    const onProgress = (fraction: number): void => setState({ sending: { name: file.name, fraction } });
    return { draft: await upload<TimetableDraft>(path, file, { token, signal, onProgress }) };
  }

  return {
    ...state,
    send: (files) => {
      sending.current?.abort();
      const { signal } = (sending.current = new AbortController());
      setState({ sending: { name: files[0]?.name ?? '', fraction: 0 } });
      void send(files, signal)
        .catch((error: unknown) => ({ problem: causeOf(error) }))
        .then((next) => signal.aborted || setState(next));
    },
    apply: () => {
      setState({ draft: state.draft, isDeciding: true });
      request<TimetableView>(`${path}/apply`, { token, method: 'POST', body: { id } }).then(
        (view) => {
          timetable.set(view);
          setState({ applied: view.source ?? '' });
        },
        (error: unknown) => setState({ problem: causeOf(error) }),
      );
    },
    discard: () => {
      sending.current?.abort();
      setState({ isDeciding: true });
      request(path, { token, method: 'DELETE' }).then(
        () => setState({}),
        (error: unknown) => setState({ problem: causeOf(error) }),
      );
    },
  };
}
