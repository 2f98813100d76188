import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { DataSource } from 'typeorm';
import { Centre } from '../centre/centre';
import type { ServedArea } from '../centre/served-area';
import { messageOf } from '../platform/errors';
import { unavailable } from '../platform/http';
import { IndexerStopped } from '../recorder/indexer';
import { History } from './history';

/** A question brings the index up to date itself. This only keeps that short. */
const FOLLOW_MS = 30_000;

/** The history of each area of this server. */
@Injectable()
export class ActualRunning implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly histories = new Map<ServedArea, History>();
  private timer?: NodeJS.Timeout;

  constructor(dataSource: DataSource, centre: Centre) {
    centre.on('added', (area) =>
      this.histories.set(area, new History(dataSource, area.line.area, () => area.clock.now())),
    );
    centre.on('closed', (area) => {
      void this.histories.get(area)?.index.stop();
      this.histories.delete(area);
    });
  }

  of(area: ServedArea): History {
    const history = this.histories.get(area);
    if (!history) throw unavailable(area.line.area);
    return history;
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
