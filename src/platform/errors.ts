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
