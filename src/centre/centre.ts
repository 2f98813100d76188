import { HttpStatus, Injectable, Module, type DynamicModule, type PipeTransform } from '@nestjs/common';
import { Rejection } from '../platform/http';
import { coversArea, type Actor } from '../protocol/actor';
import type { Outcome } from '../protocol/outcome';
import { outsideJurisdiction, unknownArea } from '../protocol/rejections';
import type { ServedArea } from './served-area';

/** The areas of this server. */
export class Centre {
  constructor(readonly areas: readonly ServedArea[]) {}

  named(code: string): ServedArea | undefined {
    return this.areas.find(({ line }) => line.area === code);
  }

  openTo(actor: Actor): ServedArea[] {
    return this.areas.filter(({ line }) => coversArea(actor, line.area));
  }

  /** The area that a socket's message names, or the outcome that turns the message away. */
  find(actor: Actor, code: string): ServedArea | Outcome {
    return coversArea(actor, code)
      ? (this.named(code) ?? unknownArea(code))
      : outsideJurisdiction(actor, code);
  }
}

/** Finds the area in a route's path. The guard has already checked the jurisdiction. */
@Injectable()
export class AreaPipe implements PipeTransform<string, ServedArea> {
  constructor(private readonly centre: Centre) {}

  transform(code: string): ServedArea {
    const area = this.centre.named(code);
    if (!area) throw new Rejection(HttpStatus.NOT_FOUND, unknownArea(code));
    return area;
  }
}

@Module({})
export class CentreModule {
  static with(centre: Centre): DynamicModule {
    return {
      module: CentreModule,
      global: true,
      providers: [{ provide: Centre, useValue: centre }],
      exports: [Centre],
    };
  }
}
