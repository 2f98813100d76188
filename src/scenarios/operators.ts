import { parseCommandText } from '../area/command-text';
import { COMMANDS } from '../area/commands';
import type { Actor, Role } from '../protocol/actor';
import type { Reason, Result, Verdict } from '../protocol/outcome';
import type { Bench } from '../simulator/bench';
import type { Mismatch } from './mismatch';
import type { CommandStep, Refusal } from './steps';

const AT_A_STATION: readonly Role[] = ['dm', 'maintainer', 'escort'];
const ON_A_TRAIN: readonly Role[] = ['driver', 'train'];

/** Hears the last answer to each step's command. */
export type AnswerListener = (type: string, verdict: Verdict) => void;

/** The people of a scenario, one for each role unless they are named: they give its commands and judge the answers. */
export class Operators {
  /** What `$token` and `$code` stand for. */
  private unconfirmed: Result = {};

  constructor(
    private readonly bench: Bench,
    private readonly onAnswer?: AnswerListener,
    private readonly mayRefuse = false,
  ) {}

  give(step: CommandStep): Mismatch[] {
    const { role, person, text, refusal, confirm } = step;
    const command = parseCommandText(
      text.replace(/\$(token|code)\b/g, (word, name: 'token' | 'code') => this.unconfirmed[name] ?? word),
    );
    const actor = actorFor(role, person ?? role, command);
    const verdict = this.bench.command(actor, command);
    const last =
      verdict.status === 'confirm' && confirm && !refusal ? this.confirm(actor, verdict.result) : verdict;
    this.onAnswer?.(command.type, last);
    if (refusal) return isRefusedAs(refusal, last) ? [] : [mismatch(refusalText(refusal), last)];
    if (!confirm) this.unconfirmed = last.result;
    if (last.status === (confirm ? 'accepted' : 'confirm')) return misworded(step, [verdict, last]);
    if (this.mayRefuse && last.status !== 'invalid') return [];
    return [mismatch(confirm ? 'accepted' : 'a request for confirmation', last)];
  }

  private confirm(actor: Actor, { token = '', code }: Result): Verdict {
    return this.bench.command(actor, { type: 'command.confirm', token, ...(code ? { code } : {}) });
  }
}

function actorFor(
  role: Role,
  name: string,
  { type = '', station, train }: Readonly<Record<string, string>>,
): Actor {
  const isAtStation = AT_A_STATION.includes(role) && !COMMANDS.get(type)?.params.station?.anywhere;
  return {
    id: `${role} ${name}`,
    name,
    role,
    stations: station !== undefined && isAtStation ? [station] : undefined,
    train: ON_A_TRAIN.includes(role) ? train : undefined,
  };
}

function misworded({ says = [], saysNot = [] }: CommandStep, verdicts: readonly Verdict[]): Mismatch[] {
  const texts = verdicts.flatMap(({ result }) =>
    [result.consequence?.en ?? [], result.notice?.en ?? []].flat(),
  );
  const said = [...new Set(texts)].join(' ').normalize();
  const isSaid = (words: string): boolean => said.includes(words.normalize());
  return [
    ...says.filter((words) => !isSaid(words)).map((words) => `the words "${words}"`),
    ...saysNot.filter(isSaid).map((words) => `no "${words}"`),
  ].map((expected) => ({ expected, found: said || 'nothing said' }));
}

function isRefusedAs({ clause, codes }: Refusal, { status, reasons }: Verdict): boolean {
  if (status !== 'refused' && status !== 'forbidden') return false;
  const citing = reasons.filter((reason) => clause === undefined || cites(reason, clause));
  return (
    citing.length > 0 &&
    codes.every((code) => reasons.some((reason) => reason.code === code)) &&
    (codes.length === 0 || citing.some(({ code }) => codes.includes(code)))
  );
}

/** 3.1.2 is within 3.1, but 3.10 is not. */
function cites({ clause: first, also = [] }: Reason, clause: string): boolean {
  return [first, ...also].some(
    (cited) => cited?.startsWith(clause) && /^(?:$|[.,/ ])/.test(cited.slice(clause.length)),
  );
}

function refusalText({ clause, codes }: Refusal): string {
  const under = clause === undefined ? '' : ` under clause ${clause}`;
  return `refused${under}${codes.length > 0 ? ` because ${codes.join(' and ')}` : ''}`;
}

function mismatch(expected: string, { status, reasons }: Verdict): Mismatch {
  const causes = reasons.map(
    ({ code, clause, message }) => `${code}${clause === null ? '' : ` (clause ${clause})`}: ${message}`,
  );
  return {
    expected,
    found: [status === 'confirm' ? 'a request for confirmation' : status, ...causes].join('\n'),
  };
}
