const TERMINAL_EVERY_MS = 200;
const LOG_EVERY_MS = 5000;

export interface ProgressLine {
  /** `total` is 0 when it is not known. */
  readonly show: (label: string, done: number, total: number) => void;
  readonly clear: () => void;
}

/** On standard error, if that is a terminal or the user asked. */
export function progressLine(isAsked = false): ProgressLine {
  const { isTTY } = process.stderr;
  let dueAt = 0;
  return {
    show(label, done, total) {
      if (!(isTTY || isAsked) || (Date.now() < dueAt && done !== total)) return;
      dueAt = Date.now() + (isTTY ? TERMINAL_EVERY_MS : LOG_EVERY_MS);
      const text = `${label}: ${total > 0 ? `${Math.floor((100 * done) / total)}%` : done}`;
      process.stderr.write(isTTY ? `\r\x1b[K${text}` : `${text}\n`);
    },
    clear() {
      if (isTTY) process.stderr.write('\r\x1b[K');
    },
  };
}
