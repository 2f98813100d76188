import { useEffect, useState } from 'react';
import { reasonText } from '../language/text';
import type { Text } from '../protocol';
import { HttpError, isUnauthorised, request } from '../server/http';
import { rejectToken } from '../server/token';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { GRAPH } from './words';

/** A drag changes the question many times over. */
const SETTLE_MS = 120;

export interface Question {
  /** Under the area. */
  path: string;
  /** As JSON. With one, it is a POST. */
  body?: string;
  everyMs: number;
}

export interface Polled<Answer> {
  /** The latest, which may be to an earlier question. */
  answer?: Answer;
  isCurrent: boolean;
  problem?: Text;
}

/** Asks again and again, and at once after any command of the operator's. */
export function usePolled<Answer>(question: Question | undefined): Polled<Answer> {
  const { link, desk } = useWorkstation();
  const { path, body, everyMs } = question ?? {};
  const key = `${path} ${body}`;
  const commands = useValue(desk.log);
  const [answered, setAnswered] = useState<{ key: string; answer: Answer }>();
  const [failed, setFailed] = useState<{ key: string; problem: Text }>();
  useEffect(() => {
    if (path === undefined) return;
    const { area, token } = link;
    const post = body === undefined ? {} : { method: 'POST' as const, body: JSON.parse(body) as object };
    let isWanted = true;
    const ask = async (): Promise<void> => {
      try {
        const answer = await request<Answer>(`areas/${area}/${path}`, { token, ...post });
        if (!isWanted) return;
        setAnswered({ key, answer });
        setFailed(undefined);
      } catch (error) {
        if (isUnauthorised(error)) rejectToken(token);
        if (!isWanted) return;
        const [reason] = (error instanceof HttpError && error.outcome?.reasons) || [];
        setFailed({ key, problem: reason ? reasonText(reason) : GRAPH.noAnswer });
      }
      timer = setTimeout(() => void ask(), everyMs);
    };
    let timer = setTimeout(() => void ask(), SETTLE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [link, key, path, body, everyMs, commands]);
  const problem = failed?.key === key ? failed.problem : undefined;
  return { answer: answered?.answer, isCurrent: answered?.key === key && !problem, problem };
}
