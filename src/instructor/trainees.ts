import { HttpStatus, Injectable } from '@nestjs/common';
import { Tokens, type Credential } from '../access';
import { Centre } from '../centre/centre';
import type { ServedArea } from '../centre/served-area';
import { unknownStation } from '../field/rejections';
import { messageOf } from '../platform/errors';
import { reject, Rejection } from '../platform/http';
import { coversArea, coversStation, SYSTEM, type Actor } from '../protocol/actor';
import { outsideJurisdiction } from '../protocol/rejections';
import type { Trainee, TraineeLink, TraineeRequest } from '../protocol/trainee-links';
import { isTrainee } from '../protocol/trainee-roles';

const HOUR_MS = 3_600_000;

/** Sign-in links that open one training area and nothing else, and end with it. */
@Injectable()
export class Trainees {
  constructor(
    centre: Centre,
    private readonly tokens: Tokens,
  ) {
    centre.on('closed', (area) => {
      // One that only makes way for another of its code keeps its trainees.
      if (!area.training || centre.named(area.line.area)) return;
      this.dismissAll(area).catch((error: unknown) =>
        area.logger.warn(`Its trainees' links open nothing, but could not be revoked: ${messageOf(error)}`),
      );
    });
  }

  async list({ line }: ServedArea): Promise<Trainee[]> {
    const all = await this.tokens.list();
    return all.filter(({ actor }) => isTrainee(actor) && coversArea(actor, line.area)).map(traineeOf);
  }

  async invite(by: Actor, { line, training }: ServedArea, request: TraineeRequest): Promise<TraineeLink> {
    const { area } = line;
    const { hours, role, name, stations = by.stations } = request;
    if (!training) {
      throw reject(HttpStatus.CONFLICT, 'refused', 'not-a-training-area', {
        en: `${area} is not a training area. Fork it, and make the link there.`,
        it: `${area} non è un'area di addestramento. Occorre duplicarla e creare lì il link.`,
      });
    }
    for (const code of request.stations ?? []) {
      if (!line.stations.has(code)) throw new Rejection(HttpStatus.BAD_REQUEST, unknownStation(area, code));
      if (!coversStation(by, code)) throw new Rejection(HttpStatus.FORBIDDEN, outsideJurisdiction(by, code));
    }
    const expires = new Date(Date.now() + hours * HOUR_MS);
    const { token, actor } = await this.tokens.issue({ role, name, stations, areas: [area], expires }, by);
    return { ...traineeOf({ actor, expires }), token, path: `/?area=${area}#token=${token}` };
  }

  /** Resolves to whether the area had such a trainee. */
  async dismiss(by: Actor, area: ServedArea, id: string): Promise<boolean> {
    const isOurs = (await this.list(area)).some(({ actor }) => actor.id === id);
    return isOurs && this.tokens.revokeActor(id, by);
  }

  private async dismissAll(area: ServedArea): Promise<void> {
    for (const { actor } of await this.list(area)) await this.tokens.revokeActor(actor.id, SYSTEM);
  }
}

function traineeOf({ actor, expires }: Credential): Trainee {
  return { actor, expires: expires?.toISOString() };
}
