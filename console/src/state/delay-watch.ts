import { minutesLateAt, minutesOverdue } from '../line/delay';
import type { LineIndex } from '../line/line-index';
import { nextCall } from '../line/next-call';
import type { TrainOnLine } from '../line/trains';
import type { Forecast } from '../protocol';
import { request } from '../server/http';
import type { AreaSource } from './area-source';
import { Observable } from './observable';

const REFRESH_MS = 5000;

/** How late each train is at its next call. The diagram and the train list both read it here. */
export class DelayWatch {
  /** By number, and only of those that are late. A replay has none, since it has no timetable. */
  readonly minutes = new Observable<ReadonlyMap<string, number>>(new Map());

  constructor(
    private readonly line: LineIndex,
    private readonly link: AreaSource,
    private readonly trains: Observable<readonly TrainOnLine[]>,
  ) {}

  /** Returns the function that stops it. */
  start(): () => void {
    const { link } = this;
    let timer: number | undefined;
    let latest: symbol | undefined;
    const stop = (): void => {
      latest = undefined;
      clearTimeout(timer);
    };
    const refresh = async (): Promise<void> => {
      stop();
      if (link.status.get() !== 'live') return;
      const attempt = (latest = Symbol());
      const forecast =
        this.trains.get().length > 0
          ? await request<Forecast>(`areas/${link.area}/forecast`, link).catch(() => undefined)
          : undefined;
      if (latest !== attempt) return;
      this.update(forecast);
      timer = setTimeout(() => void refresh(), REFRESH_MS);
    };
    const unsubscribe = link.status.subscribe(() => void refresh());
    void refresh();
    return () => {
      unsubscribe();
      stop();
    };
  }

  private update(forecast: Forecast | undefined): void {
    const calls = new Map(forecast?.trains.map(({ number, calls: [next] }) => [number, next]));
    const late = this.trains
      .get()
      .map((train): [string, number] => {
        const call = calls.get(train.number);
        return [train.number, call ? minutesLateAt(call) : this.overdue(train)];
      })
      .filter(([, minutes]) => minutes > 0);
    const before = this.minutes.get();
    if (late.length !== before.size || late.some(([number, minutes]) => before.get(number) !== minutes))
      this.minutes.set(new Map(late));
  }

  /** One that is held without end has no forecast, but is at least this late. */
  private overdue({ number, front }: TrainOnLine): number {
    const service = this.link.timetable.get()?.trains.find((each) => each.number === number);
    const call = service && nextCall(service, front, this.line);
    const nowMs = this.link.clockMs.get();
    return call && nowMs !== null ? minutesOverdue(call.timeMs, nowMs) : 0;
  }
}
