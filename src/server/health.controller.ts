import { Controller, Get, HttpStatus } from '@nestjs/common';
import { ApiOkResponse, ApiOperation, ApiServiceUnavailableResponse, ApiTags } from '@nestjs/swagger';
import { Public } from '../access';
import { Centre } from '../centre/centre';
import { OutcomeDto, Rejection } from '../platform/http';
import { reason, unrecorded } from '../protocol/outcome';

const NOT_READY = reason('not-ready', null, {
  en: 'Not every area can take commands.',
  it: 'Non tutte le aree possono ricevere comandi.',
});

@ApiTags('health')
@Public()
@Controller('health')
export class HealthController {
  constructor(private readonly centre: Centre) {}

  @Get('live')
  @ApiOperation({ summary: 'Tell whether the process answers' })
  @ApiOkResponse({ description: 'It does.' })
  live(): { status: 'live' } {
    return { status: 'live' };
  }

  @Get('ready')
  @ApiOperation({ summary: 'Tell whether every area, training areas apart, can take commands' })
  @ApiOkResponse({ description: 'Every area can.' })
  @ApiServiceUnavailableResponse({ description: 'Starting, or unable to record.', type: OutcomeDto })
  ready(): { status: 'ready' } {
    if (this.centre.areas.every(({ isReady, training }) => isReady || training)) return { status: 'ready' };
    throw new Rejection(HttpStatus.SERVICE_UNAVAILABLE, unrecorded('unavailable', NOT_READY));
  }
}
