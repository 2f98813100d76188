import { applyDecorators, Get, HttpStatus, Param, PayloadTooLargeException, Put, Res } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiOperation, ApiProduces, ApiResponse, ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { Authenticated, CurrentActor } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { withUpload } from '../imports/upload';
import { OutcomeDto } from '../platform/http';
import type { Actor } from '../protocol/actor';
import {
  AUDIO_FORMATS,
  MAX_AUDIO_BYTES,
  MAX_AUDIO_MEBIBYTES,
  MAX_RECORDINGS_PER_COMMUNICATION,
} from '../protocol/voice';
import {
  recordingListSchema,
  recordingSchema,
  type Recording,
  type RecordingList,
} from '../protocol/voice-resources';
import { Communications } from './communications';
import { Playback } from './playback';
import { Recordings } from './recordings';
import { mayNotAttach, mayNotListen, noSuchRecording, tooLarge } from './rejections';
import { mayAttach, mayListen, type Communication } from './rights';

const seq = z
  .string()
  .regex(/^[1-9]\d{0,14}$/, 'must be the number of an entry')
  .transform(Number);

class SeqDto extends createZodDto(z.object({ seq })) {}
class RecordingDto extends createZodDto(recordingSchema) {}
class RecordingListDto extends createZodDto(recordingListSchema) {}

const BINARY = { type: 'string', format: 'binary' };

function Fails(status: number, description: string): MethodDecorator {
  return ApiResponse({ status, description, type: OutcomeDto });
}

function Lists(summary: string): MethodDecorator {
  return applyDecorators(
    ApiOperation({ summary }),
    ApiResponse({ status: 200, type: RecordingListDto }),
    Fails(400, 'The entry is not a communication.'),
    Fails(403, 'You may not read the communication.'),
  );
}

function Attaches(summary: string): MethodDecorator {
  return applyDecorators(
    ApiOperation({
      summary,
      description: 'The body is the file. Its bytes tell its type, and no header does.',
    }),
    ApiConsumes(...Object.keys(AUDIO_FORMATS)),
    ApiBody({ schema: BINARY }),
    ApiResponse({ status: 201, description: 'It is stored and recorded.', type: RecordingDto }),
    ApiResponse({ status: 200, description: 'This file was already attached.', type: RecordingDto }),
    Fails(400, 'The entry is not a communication, or the file is empty or not audio.'),
    Fails(403, 'You took no part, and are neither the DCO nor the ROC.'),
    Fails(409, `The communication already has ${MAX_RECORDINGS_PER_COMMUNICATION} recordings.`),
    Fails(413, `The file is over ${MAX_AUDIO_MEBIBYTES} MiB.`),
  );
}

@ApiTags('voice')
@Authenticated()
@AreaController()
export class VoiceController {
  constructor(
    private readonly communications: Communications,
    private readonly recordings: Recordings,
    private readonly playback: Playback,
  ) {}

  @Get('communications/:seq/recordings')
  @Lists('List the voice recordings of a communication, named by its entry')
  async listOfEntry(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Param() { seq }: SeqDto,
  ): Promise<RecordingList> {
    return this.recordings.listFor(area, actor, await this.communications.at(area, seq));
  }

  @Put('communications/:seq/recordings')
  @Attaches('Attach a voice recording to a communication, named by its entry')
  async attachToEntry(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Param() { seq }: SeqDto,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Recording> {
    return this.attach(area, actor, await this.communications.at(area, seq), response);
  }

  @Get('recordings/:seq')
  @ApiOperation({ summary: 'Fetch the audio of a voice recording, checked against its hash in the record' })
  @ApiProduces(...Object.keys(AUDIO_FORMATS))
  @ApiResponse({ status: 200, description: 'The file as it was sent.', schema: BINARY })
  @ApiResponse({ status: 206, description: 'The part that `Range` asks for.', schema: BINARY })
  @Fails(403, 'You may not read its communication.')
  @Fails(409, 'The stored audio has been altered.')
  @Fails(410, 'The audio is missing from the database.')
  async play(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Param() { seq }: SeqDto,
    @Res() response: Response,
  ): Promise<void> {
    const recording = await this.recordings.at(area, seq);
    if (!recording) throw noSuchRecording(seq);
    if (!mayListen(actor, await this.communications.at(area, recording.communication))) throw mayNotListen();
    await this.playback.send(area, recording, response);
  }

  private async attach(
    area: ServedArea,
    actor: Actor,
    communication: Communication,
    response: Response,
  ): Promise<Recording> {
    if (!mayAttach(actor, communication)) throw mayNotAttach();
    const { recording, isNew } = await withUpload(response.req, MAX_AUDIO_BYTES, (path) =>
      this.recordings.attach(area, actor, communication, path),
    ).catch((error: unknown) => {
      throw error instanceof PayloadTooLargeException ? tooLarge() : error;
    });
    response.status(isNew ? HttpStatus.CREATED : HttpStatus.OK);
    return recording;
  }
}
