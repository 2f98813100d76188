import type { DataSource } from 'typeorm';
import { ACCESS_AREA } from '../protocol/access';
import type { Actor } from '../protocol/actor';
import type { Finding } from '../protocol/proof';
import { Archive } from '../recorder/archive';
import type { Criteria } from '../recorder/postings';
import { LocalClock } from '../platform/local-clock';
import { endMs, startMs } from './period';
import { recordedAreas, recordedLine } from './recorded-lines';
import { RefusedExport } from './refused-export';
import type { ExportRequest } from './request';

const DEFAULT_ZONE = 'Europe/Rome';

/** A part of a record, fixed when it is asked for, however the record grows while it is written out. */
export interface Extract {
  readonly dataSource: DataSource;
  readonly archive: Archive;
  readonly area: string;
  readonly lineName: string | undefined;
  readonly clock: LocalClock;
  readonly request: ExportRequest;
  readonly fromMs: number | undefined;
  readonly toMs: number | undefined;
  readonly after: number;
  readonly until: number;
  readonly criteria: Criteria;
  readonly madeBy: Actor;
  readonly madeMs: number;
  /** When it was made or, where a simulated clock has run ahead of that, the time of the record's last entry. */
  readonly presentMs: number;
}

/** Is told how far an export has come, from 0 to 1. It stops the export by throwing. */
export type OnProgress = (fraction: number) => void;

export interface Listener {
  readonly onProgress: OnProgress;
  readonly onEnd?: (entries: number, damage?: Finding) => void;
}

export async function findExtract(
  dataSource: DataSource,
  area: string,
  request: ExportRequest,
  madeBy: Actor,
): Promise<Extract> {
  const areas = await recordedAreas(dataSource);
  if (!areas.includes(area) && area !== ACCESS_AREA) {
    const known = areas.join(', ') || '-';
    const [en, it] = [`There is no record of area "${area}".`, `Non c'è registrazione dell'area "${area}".`];
    // Someone who is limited to some areas is not told of the others.
    throw new RefusedExport(
      'unknown-area',
      madeBy.areas
        ? { en, it }
        : { en: `${en} Recorded here: ${known}.`, it: `${it} Registrate qui: ${known}.` },
    );
  }
  const line = await recordedLine(dataSource, area === ACCESS_AREA ? (areas[0] ?? area) : area);
  const zone = line?.timezone ?? DEFAULT_ZONE;
  const { from, to, train, station, person } = request;
  const fromMs = from === undefined ? undefined : startMs(from, zone);
  const toMs = to === undefined ? undefined : endMs(to, zone);
  if ((fromMs ?? -Infinity) > (toMs ?? Infinity))
    throw new RefusedExport('reversed-period', {
      en: 'The period ends before it begins.',
      it: 'Il periodo finisce prima di cominciare.',
    });

  const archive = new Archive(dataSource, area);
  if (station !== undefined && !(await hasStation(archive, station))) {
    const text = {
      en: `The record of ${area} has no PdS "${station}".`,
      it: `La registrazione di ${area} non ha il PdS "${station}".`,
    };
    throw new RefusedExport('unknown-station', text);
  }
  const madeMs = Date.now();
  const last = await archive.last();
  const presentMs = Math.max(madeMs, Date.parse(last?.time ?? '') || 0);
  const until = toMs === undefined ? (last?.seq ?? 0) : await archive.seqAt(new Date(toMs));
  const after = fromMs === undefined ? 0 : Math.min(until, await archive.seqAt(new Date(fromMs - 1)));
  const lineName = (await recordedLine(dataSource, area, Math.max(until, 1)))?.name;
  const [clock, criteria] = [new LocalClock(zone), { train, station, person }];
  return {
    dataSource,
    archive,
    area,
    lineName,
    clock,
    request,
    fromMs,
    toMs,
    after,
    until,
    criteria,
    madeBy,
    madeMs,
    presentMs,
  };
}

/** A damaged record cannot be indexed, yet must be exported. */
async function hasStation(archive: Archive, station: string): Promise<boolean> {
  const first = await archive
    .find({ station })
    .next()
    .catch(() => undefined);
  return !first?.done;
}

/** Such as `DEMO_train-10231_20261224T0000_20261224T2359.csv`. A period left open ends when it is exported. */
export function fileNameOf({ area, request, clock, fromMs, toMs, presentMs }: Extract): string {
  const { train, station, person, format } = request;
  const stamp = (timeMs: number): string => clock.at(timeMs).iso.slice(0, 16).replace(/[-:]/g, '');
  const parts = [
    area,
    train && `train-${train}`,
    station,
    person,
    fromMs && stamp(fromMs),
    stamp(toMs ?? presentMs),
  ];
  const safe = parts.map((part) => (part ? part.normalize('NFKD').replace(/[^\w.-]/g, '') : ''));
  return `${safe.filter(Boolean).join('_')}.${format}`;
}
