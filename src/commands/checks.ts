import { setImmediate as nextTurn } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { check } from '../area/check';
import type { ServedArea } from '../centre/served-area';
import type { Actor } from '../protocol/actor';
import { checkRequestSchema, type Checked } from '../protocol/checks';
import { reason, unrecorded, type Outcome } from '../protocol/outcome';
import { areaUnavailable, malformed } from '../protocol/rejections';

/** Enough for every window of one person, and too few to keep anyone else waiting. */
const MAX_WAITING_EACH = 16;

const TOO_MANY = reason('too-many-checks', null, {
  en: `${MAX_WAITING_EACH} of your checks are already waiting. Ask again once they are answered.`,
  it: `${MAX_WAITING_EACH} vostre verifiche sono già in attesa. Ripetere dopo le risposte.`,
});

interface Turns {
  last: Promise<unknown>;
  /** The actor's id for each check that waits. */
  readonly waiting: string[];
}

/** Says whether commands would be taken. An area's checks take turns, so a command never waits behind more than one. */
@Injectable()
export class Checks {
  private readonly turns = new WeakMap<ServedArea, Turns>();

  async answer(area: ServedArea, actor: Actor, request: unknown): Promise<Checked | Outcome> {
    const parsed = checkRequestSchema.safeParse(request);
    if (!parsed.success) return malformed(parsed.error);
    const turns = this.turns.get(area) ?? { last: Promise.resolve(), waiting: [] };
    this.turns.set(area, turns);
    if (turns.waiting.filter((id) => id === actor.id).length >= MAX_WAITING_EACH)
      return unrecorded('unavailable', TOO_MANY);

    turns.waiting.push(actor.id);
    const answered = turns.last.then(() => this.ask(area, actor, parsed.data.commands));
    turns.last = answered.then(() => turns.waiting.shift()).then(() => nextTurn());
    return answered;
  }

  private async ask(area: ServedArea, actor: Actor, commands: unknown[]): Promise<Checked | Outcome> {
    const answers = await area.writer.inspect((state, now) => {
      try {
        return check(state, now, actor, commands);
      } catch (error) {
        // Nothing was written, so there is no cause to reload the area as a failed command would.
        area.logger.error({ err: error }, 'A check of commands failed');
        return undefined;
      }
    });
    return answers ? { answers } : areaUnavailable(area.line.area);
  }
}
