import { useEffect, useState } from 'react';
import { reasonText } from '../language/text';
import type { Punctuality, Text } from '../protocol';
import { HttpError, isUnauthorised, request } from '../server/http';
import { rejectToken } from '../server/token';
import { useWorkstation } from '../state/workstation';
import { PUNCTUALITY } from './words';

const REFRESH_MS = 15_000;
/** A month takes seconds, and a record that has never been indexed longer. */
const PATIENCE_MS = 120_000;

export type Query = Readonly<Record<string, string | undefined>>;

interface Answer {
  readonly report?: Punctuality;
  readonly failure?: Text;
}

export function reportPath(area: string, query: Query): string {
  const given = Object.entries(query).flatMap(([name, value]) => (value ? [[name, value]] : []));
  return `areas/${encodeURIComponent(area)}/punctuality?${new URLSearchParams(given).toString()}`;
}

/** A report of one day is kept up to date. If that fails, the last one stays, with the failure. */
export function useReport(query: Query): Answer {
  const { area, token } = useWorkstation().link;
  const path = reportPath(area, query);
  const [answer, setAnswer] = useState<Answer & { path?: string }>({});
  useEffect(() => {
    let isWanted = true;
    let timer: number | undefined;
    async function read(): Promise<void> {
      try {
        const report = await request<Punctuality>(path, { token, timeoutMs: PATIENCE_MS });
        if (isWanted) setAnswer({ path, report });
        if (report.from !== report.to) return;
      } catch (error) {
        if (isUnauthorised(error)) rejectToken(token);
        const reason = error instanceof HttpError ? error.outcome?.reasons?.[0] : undefined;
        const failure = reason ? reasonText(reason) : PUNCTUALITY.failed;
        if (isWanted) setAnswer((last) => ({ ...(last.path === path && last), path, failure }));
      }
      if (isWanted) timer = window.setTimeout(() => void read(), REFRESH_MS);
    }
    void read();
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [path, token]);
  return answer.path === path ? answer : {};
}
