import type { Tenure } from '../centre/opening';
import type { ServedArea } from '../centre/served-area';
import { SYSTEM, type Actor } from '../protocol/actor';
import { pick, stationOf, type Controls, type ControlsPush } from '../protocol/controls';
import {
  FIELD_HEARTBEAT_MS,
  FIELD_SILENCE_MS,
  type Outputs,
  type Report,
  type ReportAnswer,
} from '../protocol/field';
import type { Outcome } from '../protocol/outcome';
import { notAttached, notReportable, reportMissed } from './rejections';

export interface Peer {
  readonly actor: Actor;
  readonly stations: ReadonlySet<string>;
  readonly send: (outputs: Outputs) => void;
}

/** One piece of equipment's hold on some PdS. At the first doubt it ends, and those PdS become unknown. */
export class Attachment {
  ended = false;
  private outputSeq = 0;
  private reportSeq = 0;
  private readonly reported = new Map<string, string>();
  private readonly heartbeat = setInterval(() => this.send({}), FIELD_HEARTBEAT_MS);
  private readonly silence = setTimeout(() => this.end('it fell silent'), FIELD_SILENCE_MS);

  constructor(
    readonly area: ServedArea,
    private readonly tenure: Tenure,
    readonly peer: Peer,
  ) {
    area.writer.on('committed', this.onCommitted).on('stopped', this.onStopped);
  }

  /** Every output, as the answer to `attach`. */
  greeting(): Outputs {
    return { epoch: this.tenure.lease.epoch, seq: 0, outputs: this.own(this.tenure.outputs) };
  }

  async report({ epoch, seq, indications, trains, lost }: Report): Promise<ReportAnswer> {
    if (this.ended || epoch !== this.tenure.lease.epoch) return notAttached();
    if (seq <= this.reportSeq) return { status: 'repeated' };
    const stray = this.strayIn({ indications, trains }) ?? lost.find((code) => !this.peer.stations.has(code));
    if (seq > this.reportSeq + 1 || stray !== undefined) {
      this.end(stray === undefined ? 'a report was missed' : `it reported ${stray}`);
      return stray === undefined ? reportMissed(this.reportSeq + 1) : notReportable(stray);
    }
    this.reportSeq = seq;
    this.silence.refresh();

    const recordings = lost.length > 0 ? [this.lose(lost)] : [];
    const changed = pick(indications, (key) => this.reported.get(key) !== indications[key]);
    for (const [key, value] of Object.entries(changed)) this.reported.set(key, value);
    if (Object.keys(changed).length + trains.length > 0) {
      const report = { type: 'field.report', indications: changed, trains } as const;
      recordings.push(this.area.writer.event(this.peer.actor, report));
    }
    const outcomes = await Promise.all(recordings);
    return outcomes.find(({ status }) => status !== 'accepted') ?? { status: 'accepted' };
  }

  end(cause: string): void {
    if (this.ended) return;
    this.ended = true;
    clearInterval(this.heartbeat);
    clearTimeout(this.silence);
    const { writer, logger } = this.area;
    writer.off('committed', this.onCommitted).off('stopped', this.onStopped);
    if (!writer.tenure || this.reported.size === 0) return;
    const stations = [...this.peer.stations];
    logger.warn({ stations }, `The field is lost: ${cause}`);
    void this.lose(stations);
  }

  private lose(stations: readonly string[]): Promise<Outcome> {
    const lost = new Set(stations);
    for (const key of this.reported.keys()) if (lost.has(stationOf(key))) this.reported.delete(key);
    return this.area.writer.event(SYSTEM, { type: 'field.lost', stations });
  }

  private readonly onStopped = (): void => this.end('the area stopped');

  private readonly onCommitted = (_push: ControlsPush, outputs: Controls): void => {
    const own = this.own(outputs);
    if (Object.keys(own).length > 0) this.send(own);
  };

  private send(outputs: Controls): void {
    this.peer.send({ epoch: this.tenure.lease.epoch, seq: ++this.outputSeq, outputs });
  }

  private own(outputs: Controls): Controls {
    return pick(outputs, (key) => this.peer.stations.has(stationOf(key)));
  }

  /** The first thing in a report that does not exist, is not this field's, or has an impossible value. */
  private strayIn({ indications, trains }: Pick<Report, 'indications' | 'trains'>): string | undefined {
    const values = [
      ...Object.entries(indications),
      ...trains.map(({ station, circuit }) => [`${station}/circuit/${circuit}`, 'occupied'] as const),
    ];
    const stray = values.find(([key, value]) => {
      const indication = this.tenure.area.indications.get(key);
      return !indication?.accepts(value) || !this.peer.stations.has(indication.station.code);
    });
    return stray && `"${stray[0]}": "${stray[1]}"`;
  }
}
