import { isClosedAt, isForDepartures } from '../block/block';
import { closeLine, reopenLine } from '../block/closure';
import { propose, type Proposal } from '../dispatch/proposal';
import { isSingleLineInUse } from '../dispatch/single-line';
import type { Block, LinePoint } from '../line/model';
import { SIDES } from '../protocol/names';
import type { AreaState } from '../rules/state';
import { plannedInterruptions } from '../running/interruptions';
import { operatorOf } from '../stations/regime';
import { localTime } from '../timetable/schedule';
import { SIMULATED_DM } from './stand-in';
import { SIMULATED_DCO } from './stand-in-answers';

/** One track of the open line, to be out of service for a time. */
export interface Possession {
  readonly block: Block;
  readonly from: number;
  readonly until: number;
}

/** How long before its start a possession is entered as a planned interruption. */
const NOTICE_MS = 3_600_000;
const HANDING_BACK_MS = 60_000;
const CAUSE = 'Works';

/** Plays the operators who enter each possession, close its line as soon as that is clear, and reopen it. */
export class PossessionKeeper {
  private readonly entered = new Set<Possession>();
  private readonly taken = new Set<Possession>();

  constructor(private readonly possessions: readonly Possession[]) {}

  /** From when it needs to be asked for proposals. */
  nextDue(now: number): number {
    const open = this.possessions.filter(({ until }) => now < until + HANDING_BACK_MS);
    return Math.min(...open.map(({ from }) => from));
  }

  /** When the last line that is closed, or yet to be, reopens. */
  get lastReopening(): number {
    return Math.max(...this.possessions.map(({ until }) => until));
  }

  proposals(state: AreaState, now: number): Proposal[] {
    return this.possessions.flatMap((possession) => {
      const { block, from, until } = possession;
      const linePoint = Object.values(block.ends).find((end) => isForDepartures(state, end));
      if (!linePoint || now < from - NOTICE_MS) return [];
      const { station } = linePoint;
      const actor = operatorOf(state, station) === 'dm' ? SIMULATED_DM : SIMULATED_DCO;
      if (now >= until)
        return this.isWanted(block, now) ? [] : propose(state, actor, reopenLine, { station, linePoint });
      if (!this.entered.has(possession)) {
        this.entered.add(possession);
        const moment = (time: number): string => localTime(state.line, time).toFormat("yyyy-MM-dd'T'HH:mm");
        return byTheDco('interruption.plan', linePoint, {
          starts: moment(from),
          ends: moment(until),
          text: CAUSE,
        });
      }
      if (now < from || this.taken.has(possession)) return [];
      // Trains on a single line next to it were let on in the belief that they could get off it here.
      const isCountedOn = SIDES.some(
        (side) => block.ends[side] && isSingleLineInUse(state, block.ends[side].station, side),
      );
      if (!isClosedAt(state, linePoint))
        return isCountedOn ? [] : propose(state, actor, closeLine, { station, linePoint });
      this.taken.add(possession);
      const planned = plannedInterruptions(state).find(
        (each) =>
          state.line.stations.get(each.station)?.linePoints.get(each.linePoint)?.lineTrack.block === block,
      );
      return planned ? byTheDco('interruption.associate', linePoint, { interruption: planned.id }) : [];
    });
  }

  private isWanted(block: Block, now: number): boolean {
    return this.possessions.some((each) => each.block === block && each.from <= now && now < each.until);
  }
}

function byTheDco(type: string, { station, name }: LinePoint, more: Record<string, string>): Proposal[] {
  return [{ actor: SIMULATED_DCO, command: { type, station: station.code, linePoint: name, ...more } }];
}
