import { Injectable } from '@nestjs/common';
import { Centre } from '../centre/centre';
import type { AreaSpec, ServedArea } from '../centre/served-area';
import { Host } from '../hosting/host';
import { present } from '../line/graph';
import type { Line } from '../line/model';
import { messageOf } from '../platform/errors';
import { Serial } from '../platform/serial';
import type { Actor } from '../protocol/actor';
import type { LineDraft } from '../protocol/lines';
import { AccessRecord } from '../recorder/access-record';
import { digest } from '../recorder/chain';
import { Gate, type Deciding } from './gate';
import type { Draft } from './line-drafts';
import { LineStore } from './line-store';
import { draftOutdated, lineUnchanged, notAdded, tooManyAreas, trainingOpen } from './rejections';

/** Each holds a connection to Postgres. */
const MAX_ADDED = 20;

/** Puts lines in force, and withdraws them, only when nothing on the railway would be forgotten. */
@Injectable()
export class LineSwitch {
  readonly store: LineStore;
  private readonly serial = new Serial();

  constructor(
    private readonly centre: Centre,
    private readonly host: Host,
    private readonly record: AccessRecord,
  ) {
    this.store = new LineStore(centre.dataSource);
  }

  /** How the server was told to run its areas. */
  get usual(): Pick<AreaSpec, 'field' | 'start' | 'dispatch'> {
    const { field, start, dispatch } = present(
      this.centre.areas.find(({ training }) => !training),
      'an area',
    ).spec;
    return { field, start, dispatch };
  }

  /** It runs only a timetable that was uploaded for it: `--timetable` is for the `--line` files. */
  specOfAdded(line: Line): AreaSpec {
    return { ...this.usual, line, timetable: ({ archive }) => archive.timetables.lastUploaded() };
  }

  effectOf({ line, base }: Draft): LineDraft['effect'] {
    if (this.centre.named(line.area) !== base) return 'outdated';
    if (!base) return 'adds';
    return digest(base.line.definition) === digest(line.definition) ? 'none' : 'replaces';
  }

  apply(draft: Draft, deciding: Deciding): Promise<ServedArea> {
    return this.serial.run(() => {
      const effect = this.effectOf(draft);
      if (effect === 'outdated') throw draftOutdated();
      if (effect === 'none') throw lineUnchanged();
      return draft.base ? this.replace(draft.base, draft, deciding) : this.add(draft, deciding.admin);
    });
  }

  /** Its record stays. */
  withdraw(area: ServedArea, deciding: Deciding): Promise<void> {
    const code = area.line.area;
    return this.serial.run(async () => {
      if (!(await this.store.added()).includes(code)) throw notAdded(code);
      const training = this.centre.areas.filter((each) => each.training?.origin === code);
      if (training.length > 0) throw trainingOpen(training.map(({ line }) => line.area));
      const gate = new Gate(area, deciding);
      if (!(await this.host.close(area, gate.isOpen))) throw gate.refusal();
      await this.record.change(async (manager, note) => {
        await new LineStore(manager).noteWithdrawn(code);
        note({ actor: deciding.admin, event: { type: 'area.withdraw', area: code, ...gate.discarded } });
      });
    });
  }

  private async replace(area: ServedArea, draft: Draft, deciding: Deciding): Promise<ServedArea> {
    const { admin } = deciding;
    const gate = new Gate(area, deciding);
    // This only spares storing a file that is sure to be refused. The check that counts is in the writer's turn.
    if (!gate.isOpen()) throw gate.refusal();
    await this.store.keep(draft);
    const next = await this.host.replaceLine(admin, area, draft.line, gate.isOpen);
    if (!next) throw gate.refusal();
    const event = {
      type: 'line.replace',
      area: area.line.area,
      source: draft.source,
      ...gate.discarded,
    } as const;
    // The switch is made, and the area's own record says by whom.
    await this.record
      .note({ actor: admin, event })
      .catch((error: unknown) =>
        next.logger.warn(`The new line is not in the access record: ${messageOf(error)}`),
      );
    return next;
  }

  private async add(draft: Draft, admin: Actor): Promise<ServedArea> {
    const { line, source } = draft;
    if ((await this.store.added()).length >= MAX_ADDED) throw tooManyAreas(MAX_ADDED);
    await this.store.keep(draft);
    const area = await this.host.open({ ...this.specOfAdded(line), loadedBy: admin });
    try {
      await this.record.change(async (manager, note) => {
        await new LineStore(manager).noteAdded(line.area);
        note({ actor: admin, event: { type: 'area.add', area: line.area, source } });
      });
    } catch (error) {
      await this.host.close(area);
      throw error;
    }
    return area;
  }
}
