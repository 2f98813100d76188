import { Controller, Get } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { Authenticated, CurrentActor } from '../access';
import { Centre } from '../centre/centre';
import type { Actor } from '../protocol/actor';
import { areaListSchema, type AreaList } from '../protocol/resources';

class AreaListDto extends createZodDto(areaListSchema) {}

@ApiTags('areas')
@Controller('api/v1/areas')
export class AreasController {
  constructor(private readonly centre: Centre) {}

  @Get()
  @Authenticated()
  @ApiOperation({ summary: 'List the areas within your jurisdiction' })
  @ApiOkResponse({ type: AreaListDto })
  list(@CurrentActor() actor: Actor): AreaList {
    return { areas: this.centre.openTo(actor).map(({ entry }) => entry) };
  }
}
