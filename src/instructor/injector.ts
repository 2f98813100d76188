import { Injectable } from '@nestjs/common';
import { DONE } from '../cab/depot';
import { refused } from '../cab/rejections';
import type { ServedArea } from '../centre/served-area';
import { withTimeout } from '../platform/timeout';
import { coversStation, type Actor } from '../protocol/actor';
import { isDisturbed } from '../protocol/disturbance-text';
import type { Disturbance, FaultList } from '../protocol/disturbances';
import type { Outcome } from '../protocol/outcome';
import { areaUnavailable, outsideJurisdiction } from '../protocol/rejections';
import type { Disturbances } from '../simulator/disturbances';

/** A field that is detached for longer than this has the disturbance all the same, and reports it on its return. */
const REPORT_MS = 3000;

/** Gives a served area its faults, repairs and delays. Each is recorded before it happens. */
@Injectable()
export class Injector {
  list(area: ServedArea): FaultList | Outcome {
    const disturbances = this.reach(area);
    return 'status' in disturbances ? disturbances : disturbances.list();
  }

  /** One that would change nothing is accepted, and not recorded. */
  async apply(area: ServedArea, actor: Actor, disturbance: Disturbance): Promise<Outcome> {
    const disturbances = this.reach(area);
    if ('status' in disturbances) return disturbances;
    if ('station' in disturbance && !coversStation(actor, disturbance.station))
      return outsideJurisdiction(actor, disturbance.station);
    const objection = disturbances.objectionTo(disturbance);
    if (objection) return { status: 'refused', seq: null, reasons: [objection], result: {} };
    if (disturbances.changesNothing(disturbance)) return DONE;
    const outcome = await area.writer.event(actor, disturbance);
    if (outcome.status !== 'accepted') return outcome;
    disturbances.apply(disturbance);
    await withTimeout(disturbances.whenReported(), REPORT_MS).catch(() => undefined);
    return outcome;
  }

  /** Repairs the field, and withdraws whatever is pending on the trains. */
  async repairAll(area: ServedArea, actor: Actor): Promise<Outcome> {
    const list = this.list(area);
    if ('status' in list) return list;
    const repairs: Disturbance[] = [
      ...list.field
        .filter(({ station }) => coversStation(actor, station))
        .map((fault) => ({ type: 'field.repair', ...fault }) as const),
      ...list.trains.filter(isDisturbed).map(({ train }) => ({ type: 'fault.withdraw', train }) as const),
    ];
    const outcomes = await Promise.all(repairs.map((repair) => this.apply(area, actor, repair)));
    return outcomes.find(({ status }) => status !== 'accepted') ?? outcomes.at(-1) ?? DONE;
  }

  private reach(area: ServedArea): Disturbances | Outcome {
    if (area.field === 'external') {
      return refused('field-external', {
        en: `The field of ${area.line.area} is external: faults and delays are only for a simulated one.`,
        it: `Il campo di ${area.line.area} è esterno: guasti e ritardi si provocano solo in un campo simulato.`,
      });
    }
    return (area.isReady ? area.world?.disturbances : undefined) ?? areaUnavailable(area.line.area);
  }
}
