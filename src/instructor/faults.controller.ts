import { applyDecorators, Body, Delete, Get, HttpCode, HttpStatus, Param, Post } from '@nestjs/common';
import {
  ApiBadRequestResponse,
  ApiConflictResponse,
  ApiOkResponse,
  ApiOperation,
  ApiTags,
} from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { CurrentActor, Roles } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { OutcomeDto, Rejection, ValidationPipe } from '../platform/http';
import type { Actor } from '../protocol/actor';
import { injectionSchema } from '../protocol/cab';
import { delaySchema, faultListSchema, fieldFaultSchema, type FaultList } from '../protocol/disturbances';
import { trainNumberSchema } from '../protocol/names';
import type { Outcome } from '../protocol/outcome';
import { Injector } from './injector';

class FieldFaultDto extends createZodDto(fieldFaultSchema.strict()) {}
class InjectionDto extends createZodDto(injectionSchema.strict()) {}
class DelayDto extends createZodDto(delaySchema.strict()) {}
class FaultListDto extends createZodDto(faultListSchema) {}

function Disturbs(summary: string): MethodDecorator {
  return applyDecorators(
    Roles('instructor'),
    HttpCode(HttpStatus.OK),
    ApiOperation({ summary }),
    ApiOkResponse({ description: 'It is recorded, unless it changes nothing.', type: OutcomeDto }),
    ApiBadRequestResponse({ description: 'A field is missing or malformed.', type: OutcomeDto }),
    ApiConflictResponse({
      description: 'The field is external, there is no such element or train, or it cannot have that.',
      type: OutcomeDto,
    }),
  );
}

const HTTP_STATUSES: Partial<Record<Outcome['status'], HttpStatus>> = {
  refused: HttpStatus.CONFLICT,
  forbidden: HttpStatus.FORBIDDEN,
};

function rejection(outcome: Outcome): Rejection {
  return new Rejection(HTTP_STATUSES[outcome.status] ?? HttpStatus.SERVICE_UNAVAILABLE, outcome);
}

function accepted(outcome: Outcome): Outcome {
  if (outcome.status === 'accepted') return outcome;
  throw rejection(outcome);
}

@ApiTags('simulation')
@AreaController()
export class FaultsController {
  constructor(private readonly injector: Injector) {}

  @Get('faults')
  @Roles('instructor')
  @ApiOperation({
    summary: 'List the faults in force, and the simulated trains with what is pending on them',
  })
  @ApiOkResponse({ type: FaultListDto })
  @ApiConflictResponse({ description: 'The field is external.', type: OutcomeDto })
  list(@PathArea() area: ServedArea): FaultList {
    const list = this.injector.list(area);
    if ('status' in list) throw rejection(list);
    return list;
  }

  @Post('faults')
  @Disturbs('Make something fail in a simulated field')
  async fail(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Body() { fault, station, element }: FieldFaultDto,
  ): Promise<Outcome> {
    return accepted(await this.injector.apply(area, actor, { type: 'field.fault', fault, station, element }));
  }

  @Post('repairs')
  @Disturbs('Repair a fault of a simulated field')
  async repair(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Body() { fault, station, element }: FieldFaultDto,
  ): Promise<Outcome> {
    return accepted(
      await this.injector.apply(area, actor, { type: 'field.repair', fault, station, element }),
    );
  }

  @Delete('faults')
  @Disturbs('Repair every fault, and withdraw whatever is pending on the trains')
  async repairAll(@PathArea() area: ServedArea, @CurrentActor() actor: Actor): Promise<Outcome> {
    return accepted(await this.injector.repairAll(area, actor));
  }

  @Post('train-faults')
  @Disturbs("Give a simulated train an onboard fault or a driver's error")
  async inject(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Body() { train, fault, place }: InjectionDto,
  ): Promise<Outcome> {
    return accepted(await this.injector.apply(area, actor, { type: 'fault.inject', train, fault, place }));
  }

  @Delete('train-faults/:train')
  @Disturbs('Withdraw the faults and delays that a simulated train has yet to suffer')
  async withdraw(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Param('train', new ValidationPipe(trainNumberSchema)) train: string,
  ): Promise<Outcome> {
    return accepted(await this.injector.apply(area, actor, { type: 'fault.withdraw', train }));
  }

  @Post('delays')
  @Disturbs('Delay a simulated train that is under way or still to come')
  async delay(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Body() { train, minutes, place, here }: DelayDto,
  ): Promise<Outcome> {
    return accepted(
      await this.injector.apply(area, actor, { type: 'delay.inject', train, minutes, place, here }),
    );
  }
}
