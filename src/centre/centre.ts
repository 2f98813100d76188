import { EventEmitter } from 'node:events';
import { HttpStatus, Injectable, Module, type DynamicModule, type PipeTransform } from '@nestjs/common';
import type { Logger } from 'pino';
import type { DataSource } from 'typeorm';
import { Rejection } from '../platform/http';
import { coversArea, type Actor } from '../protocol/actor';
import type { Outcome } from '../protocol/outcome';
import { outsideJurisdiction, unknownArea } from '../protocol/rejections';
import { ServedArea, type AreaSetting, type AreaSpec } from './served-area';
import { Terminals } from './terminals';

interface CentreEvents {
  /** It is listed, and its writer has yet to open. */
  added: [area: ServedArea];
  /** It takes commands, and a simulated field is running. */
  opened: [area: ServedArea];
  /** It has stopped, for good or to make way for another of the same code. */
  closed: [area: ServedArea];
}

/** The areas of this server. The host starts and stops them. */
export class Centre extends EventEmitter<CentreEvents> {
  readonly terminals = new Terminals();
  readonly dataSource: DataSource;
  readonly logger: Logger;
  private readonly byCode = new Map<string, ServedArea>();

  constructor(
    /** Tells this server's queues from those of another on the same database. It is the same after a restart. */
    readonly name: string,
    private readonly setting: Omit<AreaSetting, 'terminals'>,
  ) {
    super();
    this.dataSource = setting.dataSource;
    this.logger = setting.logger;
  }

  get areas(): ServedArea[] {
    return [...this.byCode.values()];
  }

  /** It takes the place of any that has its code. */
  add(spec: AreaSpec): ServedArea {
    const area = new ServedArea(spec, { ...this.setting, terminals: this.terminals });
    const former = this.named(spec.line.area);
    this.byCode.set(spec.line.area, area);
    if (former) this.emit('closed', former);
    this.emit('added', area);
    return area;
  }

  remove(area: ServedArea): void {
    this.byCode.delete(area.line.area);
    this.emit('closed', area);
  }

  named(code: string): ServedArea | undefined {
    return this.byCode.get(code);
  }

  /** False once it has been closed, or has made way for another of its code. */
  lists(area: ServedArea): boolean {
    return this.named(area.line.area) === area;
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
