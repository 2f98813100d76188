import { useEffect, useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import type { Text } from '../protocol';
import { SHELL } from './words';

const SHOWN_MS = 2500;

interface Props {
  /** Asked at the click. */
  value: () => string;
  words?: Record<'copy' | 'copied' | 'copyByHand', Text>;
}

export function CopyButton({ value, words = SHELL }: Props): ReactNode {
  const say = useSay();
  const [outcome, setOutcome] = useState<Text>();
  useEffect(() => {
    const timer = setTimeout(() => setOutcome(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [outcome]);
  const copy = async (): Promise<void> =>
    setOutcome((await copyText(value())) ? words.copied : words.copyByHand);
  return (
    <button type="button" aria-live="polite" onClick={() => void copy()}>
      {say(outcome ?? words.copy)}
    </button>
  );
}

/** `navigator.clipboard` is missing on plain HTTP, which a control room's own network may well use. */
async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const fill = (event: ClipboardEvent): void => {
      event.preventDefault();
      event.clipboardData?.setData('text/plain', text);
    };
    addEventListener('copy', fill);
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- nothing else copies on plain HTTP
    const isCopied = document.execCommand('copy');
    removeEventListener('copy', fill);
    return isCopied;
  }
}
