import { Injectable } from '@nestjs/common';
import type { ServedArea } from '../centre/served-area';
import type { Outcome } from '../protocol/outcome';
import { areaUnavailable } from '../protocol/rejections';
import type { World } from '../simulator/world';
import { Depot } from './depot';
import { fieldIsExternal } from './rejections';

/** The depot of each area whose field is simulated. */
@Injectable()
export class Depots {
  private readonly byArea = new Map<ServedArea, Depot>();

  get all(): Depot[] {
    return [...this.byArea.values()];
  }

  open(area: ServedArea, world: World): void {
    this.byArea.set(area, new Depot(area, world));
  }

  close(area: ServedArea): void {
    this.byArea.delete(area);
  }

  /** Or the outcome that says why its cabs cannot be reached. */
  of(area: ServedArea): Depot | Outcome {
    if (area.field === 'external') return fieldIsExternal(area.line.area);
    return (area.isReady ? this.byArea.get(area) : undefined) ?? areaUnavailable(area.line.area);
  }
}
