// These look at shape, not class: errors from Node's own modules fail `instanceof Error` under Jest.

export function codeOf(error: unknown): string | undefined {
  return textOf(error, 'code');
}

/** A connection that failed on several addresses has a code but no message. */
export function messageOf(error: unknown): string {
  return textOf(error, 'message') ?? codeOf(error) ?? String(error);
}

function textOf(error: unknown, property: string): string | undefined {
  const value: unknown = typeof error === 'object' && error !== null && Reflect.get(error, property);
  return typeof value === 'string' && value !== '' ? value : undefined;
}

const UNREADABLE: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a directory, not a file',
  EACCES: 'permission is denied',
};

/** Ends a sentence about a file that could not be read. */
export function whyUnreadable(error: unknown): string {
  return UNREADABLE[codeOf(error) ?? ''] ?? messageOf(error);
}
