export interface Format<Value> {
  /** Completes "must be". */
  readonly expected: string;
  parse(text: string): Value | undefined;
}

export const ID: Format<string> = {
  expected: 'an id',
  parse: (text) => (text === '' ? undefined : text),
};

/** A program that took the column for decimals writes `1.0`. */
export const WHOLE_NUMBER: Format<number> = {
  expected: 'a whole number',
  parse: (text) => (/^\d{1,15}(\.0+)?$/.test(text) ? Number(text) : undefined),
};

/** In seconds. A feed saved by a spreadsheet may have lost the `:00`. */
export const TIME: Format<number> = {
  expected: 'a time written HH:MM:SS',
  parse(text) {
    const match = /^(\d{1,2}):([0-5]\d)(?::([0-5]\d))?$/.exec(text);
    return match ? Number(match[1]) * 3600 + Number(match[2]) * 60 + Number(match[3] ?? 0) : undefined;
  },
};

/** As `YYYY-MM-DD`. */
export const DATE: Format<string> = {
  expected: 'a real day written YYYYMMDD',
  parse(text) {
    if (!/^\d{8}$/.test(text)) return undefined;
    const date = [text.slice(0, 4), text.slice(4, 6), text.slice(6)].join('-');
    // Date takes 30 February for a day in March.
    return new Date(date).getUTCDate() === Number(text.slice(6)) ? date : undefined;
  },
};

export function oneOf<const Value extends string>(...values: Value[]): Format<Value> {
  return { expected: values.join(' or '), parse: (text) => values.find((value) => value === text) };
}

/** As GTFS writes it: hours may pass 24. */
export function timeText(seconds: number): string {
  return [seconds / 3600, (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, '0'))
    .join(':');
}
