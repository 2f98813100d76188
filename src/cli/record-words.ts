import type { Break } from '../protocol/proof';

export function describeBreak({ seq, by, time, reason, finding }: Break): string {
  return `Break after entry ${seq}, accepted by ${by} at ${time} ("${reason}"). ${finding.message.en}`;
}

/** What a file says must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{C}/gu, '\uFFFD');
}
