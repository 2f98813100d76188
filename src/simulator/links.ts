import type { Station } from '../line/model';
import { pick, stationOf, type Controls } from '../protocol/controls';
import type { Announcement, Report } from '../protocol/field';
import type { Traffic } from './traffic';
import type { Yard } from './yard';

export type News = Pick<Report, 'indications' | 'trains' | 'lost'>;

/** Stands between a yard and the centre. Nothing passes for a PdS whose link is cut. */
export class Links {
  private readonly cut: Set<string>;
  /** The centre's last word on every output, for the PdS that have to hear it afresh. */
  private readonly ordered: Controls = {};
  /** The PdS whose link has been cut or restored since the last report. */
  private readonly changed = new Set<string>();

  constructor(
    private readonly yard: Yard,
    private readonly traffic: Traffic,
    cut: readonly string[] = [],
  ) {
    this.cut = new Set(cut);
  }

  save(): string[] {
    return [...this.cut];
  }

  isCut({ code }: Station): boolean {
    return this.cut.has(code);
  }

  cutOff(station: Station): void {
    if (this.isCut(station)) return;
    this.cut.add(station.code);
    this.changed.add(station.code);
    this.yard.fallSilent(station);
  }

  restore({ code }: Station, now: number): void {
    if (!this.cut.delete(code)) return;
    this.changed.add(code);
    this.yard.receive(
      pick(this.ordered, (key) => stationOf(key) === code),
      now,
    );
  }

  receive(outputs: Controls, now: number): void {
    Object.assign(this.ordered, outputs);
    this.yard.receive(this.passing(outputs), now);
  }

  /** The first report of an attachment. */
  everything(): News {
    this.yard.takeChanges();
    this.changed.clear();
    return this.report(this.yard.indications(), this.traffic.announcements());
  }

  /** What has changed. A PdS that is back says everything afresh, with the numbers of its trains. */
  takeNews(announcements: readonly Announcement[]): News {
    const indications = this.yard.takeChanges();
    for (const code of this.changed) Object.assign(indications, this.yard.indications(`${code}/`));
    const found = this.traffic
      .announcements()
      .filter(
        ({ station, train }) =>
          this.changed.has(station) && announcements.every((each) => each.train !== train),
      );
    const news = this.report(indications, [...announcements, ...found]);
    this.changed.clear();
    return news;
  }

  private report(indications: Controls, trains: readonly Announcement[]): News {
    return {
      indications: this.passing(indications),
      trains: trains.filter(({ station }) => !this.cut.has(station)),
      lost: [...this.changed].filter((code) => this.cut.has(code)),
    };
  }

  private passing(values: Controls): Controls {
    return this.cut.size === 0 ? values : pick(values, (key) => !this.cut.has(stationOf(key)));
  }
}
