import { Controller, Get } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiTags } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { Authenticated } from '../access';
import { catalogue } from '../area/commands';
import { catalogueSchema, type Catalogue } from '../protocol/resources';

class CatalogueDto extends createZodDto(catalogueSchema) {}

@ApiTags('commands')
@Controller('api/v1/commands')
export class CatalogueController {
  @Get()
  @Authenticated()
  @ApiOperation({ summary: 'List the commands, with their roles, parameters and conditions' })
  @ApiOkResponse({ type: CatalogueDto })
  list(): Catalogue {
    return catalogue();
  }
}
