import {
  applyDecorators,
  Controller,
  Get,
  Header,
  HttpStatus,
  NotFoundException,
  Param,
  Query,
  Res,
} from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiResponse, ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { CurrentActor, Roles } from '../access';
import { OutcomeDto, Rejection } from '../platform/http';
import { ACCESS_AREA, ACCESS_READERS, readsPartOfAccess } from '../protocol/access';
import type { Actor } from '../protocol/actor';
import { EXPORT_ID_HEADER, EXPORT_ROLES } from '../protocol/exports';
import { outsideJurisdiction, unknownArea } from '../protocol/rejections';
import { Downloads, MEDIA_TYPES } from './downloads';
import { accessRequestSchema, exportRequestSchema } from './request';

const progressSchema = z.object({ fraction: z.number().min(0).max(1) });

class ExportQueryDto extends createZodDto(exportRequestSchema) {}
class AccessExportQueryDto extends createZodDto(accessRequestSchema) {}
class ExportProgressDto extends createZodDto(progressSchema) {}

function ApiDownload(summary: string): MethodDecorator {
  const file = { schema: { type: 'string', format: 'binary' } };
  return applyDecorators(
    ApiOperation({ summary }),
    ApiOkResponse({
      description: 'The file, streamed. If the export fails, the connection is cut before the last chunk.',
      content: Object.fromEntries(Object.values(MEDIA_TYPES).map((type) => [type, file])),
      headers: {
        [EXPORT_ID_HEADER]: { description: 'For asking its progress.', schema: { type: 'string' } },
      },
    }),
    ApiResponse({ status: 400, description: 'A parameter is malformed or unknown.', type: OutcomeDto }),
    ApiResponse({ status: 429, description: 'Too many exports are running.', type: OutcomeDto }),
  );
}

@ApiTags('exports')
@Controller('api/v1')
export class ExportsController {
  constructor(private readonly downloads: Downloads) {}

  @Get('areas/:area/export')
  @Roles(...EXPORT_ROLES)
  @ApiDownload("Export an area's record, or part of it")
  @ApiResponse({ status: 404, description: 'No such area was ever recorded.', type: OutcomeDto })
  area(
    @Param('area') area: string,
    @Query() wanted: ExportQueryDto,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    // The access record has readers of its own.
    if (area === ACCESS_AREA) throw new Rejection(HttpStatus.NOT_FOUND, unknownArea(area));
    return this.downloads.send(area, wanted, actor, response);
  }

  @Get('access/export')
  @Roles(...ACCESS_READERS)
  @ApiDownload('Export the sign-ins, changes of rights and exports; only for a token with no limit of area')
  access(
    @Query() wanted: AccessExportQueryDto,
    @CurrentActor() actor: Actor,
    @Res() response: Response,
  ): Promise<void> {
    if (readsPartOfAccess(actor))
      throw new Rejection(HttpStatus.FORBIDDEN, outsideJurisdiction(actor, ACCESS_AREA));
    return this.downloads.send(ACCESS_AREA, wanted, actor, response);
  }

  @Get('exports/:id')
  @Roles(...EXPORT_ROLES)
  @Header('Cache-Control', 'no-store')
  @ApiOperation({ summary: 'Tell how far your running export has come' })
  @ApiOkResponse({ type: ExportProgressDto })
  @ApiResponse({ status: 404, description: 'It has ended, or is not yours.', type: OutcomeDto })
  progress(@Param('id') id: string, @CurrentActor() actor: Actor): ExportProgressDto {
    const fraction = this.downloads.fractionOf(id, actor);
    if (fraction === undefined) throw new NotFoundException('No such export is running.');
    return { fraction };
  }
}
