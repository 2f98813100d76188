import type { Punctuality, Text } from '../protocol';
import { useResource } from '../server/use-resource';

const REFRESH_MS = 15_000;
/** A month takes seconds, and a record that has never been indexed longer. */
const PATIENCE_MS = 120_000;

export type Query = Readonly<Record<string, string | undefined>>;

/** Under the area. */
export function reportPath(query: Query): string {
  const given = Object.entries(query).flatMap(([name, value]) => (value ? [[name, value]] : []));
  return `punctuality?${new URLSearchParams(given).toString()}`;
}

/** A report of one day is kept up to date. If that fails, the last one stays, with the failure. */
export function useReport(query: Query): { report?: Punctuality; failure?: Text } {
  const { value, failure } = useResource<Punctuality>(reportPath(query), {
    everyMs: ({ from, to }) => (from === to ? REFRESH_MS : undefined),
    timeoutMs: PATIENCE_MS,
  });
  return { report: value, failure: failure?.text };
}
