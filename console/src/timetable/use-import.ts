import { useRef, useState } from 'react';
import { WORDS } from '../language/words';
import { maxTimetableBytes, TIMETABLE_TOO_LARGE } from '../protocol';
import type { Text, TimetableDraft, TimetableView } from '../protocol';
import { failureOf } from '../server/failure';
import { resolvePath, useLiveLink } from '../server/live-link';
import { useAction } from '../server/use-action';
import { useResource } from '../server/use-resource';
import { onDay, upload } from './requests';
import { TIMETABLE } from './words';

const PATH = 'timetable/draft';
const POLL_MS = 200;

interface ImportState {
  /** While a file is on its way. */
  sending?: { name: string; fraction: number };
  draft?: TimetableDraft;
  applied?: string;
  problem?: Text;
}

export interface Import extends ImportState {
  /** While the link is lost, or the draft is being applied or discarded. */
  disabled: boolean;
  send: (files: readonly File[]) => void;
  apply: () => void;
  discard: () => void;
}

/** The server keeps the draft, so it is found again after a look at another screen. */
export function useImport(mayImport: boolean, date?: string): Import {
  const link = useLiveLink();
  const action = useAction();
  const [state, setState] = useState<ImportState>({});
  const sending = useRef<AbortController>(null);

  useResource<TimetableDraft>(mayImport && !state.sending && !action.isBusy ? onDay(PATH, date) : undefined, {
    everyMs: (draft) => (draft.state === 'reading' ? POLL_MS : undefined),
    onAnswer: (draft) => setState(({ problem }) => ({ draft, problem })),
    onFailure: ({ status, text }) =>
      setState((before) =>
        status === 404 && !before.draft
          ? before
          : { draft: status === 404 ? undefined : before.draft, problem: text },
      ),
  });

  async function send([file, other]: readonly File[], signal: AbortSignal): Promise<ImportState> {
    // A folder arrives as a file that cannot be read.
    const head = await file
      ?.slice(0, 2)
      .arrayBuffer()
      .catch(() => undefined);
    if (!file || !head || other) return { problem: TIMETABLE.oneFile };
    if (file.size > maxTimetableBytes(new Uint8Array(head))) return { problem: TIMETABLE_TOO_LARGE };
    if (!link.isLive()) return { problem: WORDS.notSent };
    const draft = await upload<TimetableDraft>(resolvePath(link.area, PATH), file, {
      token: link.token,
      signal: AbortSignal.any([signal, link.connection]),
      onProgress: (fraction) => setState({ sending: { name: file.name, fraction } }),
    });
    return { draft };
  }

  return {
    ...state,
    problem: action.failure?.text ?? state.problem,
    disabled: action.disabled,
    send: (files) => {
      action.clear();
      sending.current?.abort();
      const { signal } = (sending.current = new AbortController());
      setState({ sending: { name: files[0]?.name ?? '', fraction: 0 } });
      void send(files, signal)
        .catch((error: unknown) => ({ problem: failureOf(error, link.token, TIMETABLE.unreachable).text }))
        .then((next) => signal.aborted || setState(next));
    },
    apply: () =>
      void action.send<TimetableView>('POST', `${PATH}/apply`, { id: state.draft?.id }).then((done) => {
        if (done) link.timetable.set(done.value);
        setState(done ? { applied: done.value.source ?? '' } : {});
      }),
    discard: () => {
      sending.current?.abort();
      setState({});
      void action.send('DELETE', PATH);
    },
  };
}
