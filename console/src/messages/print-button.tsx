import { useState, type ReactNode } from 'react';
import { language, useSay } from '../language/language';
import type { Text } from '../protocol';
import { useIsConnected } from '../server/live-link';
import { useWorkstation } from '../state/workstation';
import { MESSAGES } from './words';

const TIMEOUT_MS = 30_000;

/** The frame runs no script, whatever the page holds. It stays until the next, since printing may outlast the call. */
function print(page: string): void {
  document.querySelector('iframe.printed')?.remove();
  const frame = document.createElement('iframe');
  frame.className = 'printed';
  frame.setAttribute('sandbox', 'allow-same-origin allow-modals');
  frame.setAttribute('aria-hidden', 'true');
  frame.tabIndex = -1;
  frame.srcdoc = page;
  frame.onload = () => frame.contentWindow?.print();
  document.body.append(frame);
}

interface Props {
  title: Text;
  /** Under the area's. */
  path: string;
  query?: Readonly<Record<string, string>>;
}

export function PrintButton({ title, path, query }: Props): ReactNode {
  const { area, token, replayedSeq } = useWorkstation().link;
  const say = useSay();
  const isConnected = useIsConnected();
  const [state, setState] = useState<'idle' | 'fetching' | 'failed'>('idle');
  const fetchAndPrint = async (): Promise<void> => {
    const seq = replayedSeq.get();
    const search = new URLSearchParams({
      ...query,
      language: language.get(),
      ...(seq !== undefined && { at: String(seq) }),
    });
    setState('fetching');
    try {
      const response = await fetch(`/api/v1/areas/${area}/${path}?${search.toString()}`, {
        headers: { authorization: `Bearer ${token}` },
        signal: AbortSignal.timeout(TIMEOUT_MS),
      });
      if (response.ok) print(await response.text());
      setState(response.ok ? 'idle' : 'failed');
    } catch {
      setState('failed');
    }
  };
  return (
    <>
      <button
        type="button"
        disabled={!isConnected || state === 'fetching'}
        onClick={() => void fetchAndPrint()}
      >
        {say(title)}
      </button>
      {state === 'failed' && (
        <span className="problem" role="alert">
          {say(MESSAGES.notPrinted)}
        </span>
      )}
    </>
  );
}
