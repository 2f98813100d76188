import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Centre } from '../centre/centre';
import type { ServedArea } from '../centre/served-area';
import { present } from '../line/graph';
import { messageOf } from '../platform/errors';
import { IndexerStopped } from '../recorder/indexer';
import { History } from './history';

/** A question brings the index up to date itself. This only keeps that short. */
const FOLLOW_MS = 30_000;

/** The history of each area of this server. */
@Injectable()
export class ActualRunning implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly histories: Map<ServedArea, History>;
  private timer?: NodeJS.Timeout;

  constructor(dataSource: DataSource, { areas }: Centre) {
    this.histories = new Map(areas.map((area) => [area, new History(dataSource, area.line.area, Date.now)]));
  }

  of(area: ServedArea): History {
    return present(this.histories.get(area), `the history of ${area.line.area}`);
  }

  onApplicationBootstrap(): void {
    this.timer = setInterval(() => this.follow(), FOLLOW_MS).unref();
  }

  async onModuleDestroy(): Promise<void> {
    clearInterval(this.timer);
    for (const { index } of this.histories.values()) await index.stop();
  }

  private follow(): void {
    for (const [{ writer, logger }, { index }] of this.histories) {
      if (!writer.tenure) continue;
      index.catchUp().catch((error: unknown) => {
        if (!(error instanceof IndexerStopped))
          logger.warn(`No index of actual running: ${messageOf(error)}`);
      });
    }
  }
}
