import { Get, HttpStatus, Param, PayloadTooLargeException, Put, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { Response } from 'express';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { Authenticated, CurrentActor } from '../access';
import { AreaController, PathArea } from '../centre/area-route';
import { ServedArea } from '../centre/served-area';
import { withUpload } from '../imports/upload';
import type { Actor } from '../protocol/actor';
import { MAX_AUDIO_BYTES } from '../protocol/voice';
import type { Recording, RecordingList } from '../protocol/voice-resources';
import { Communications } from './communications';
import { Attaches, Lists, Plays } from './operations';
import { Playback } from './playback';
import { Recordings } from './recordings';
import { mayNotAttach, mayNotListen, noSuchRecording, tooLarge } from './rejections';
import { mayAttach, mayListen, type Communication } from './rights';

const seq = z
  .string()
  .regex(/^[1-9]\d{0,14}$/, 'must be the number of an entry')
  .transform(Number);

class SeqDto extends createZodDto(z.object({ seq })) {}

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

  @Get('messages/:id/recordings')
  @Lists('List the voice recordings of a registered message')
  async listOfMessage(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Param('id') id: string,
  ): Promise<RecordingList> {
    return this.recordings.listFor(area, actor, await this.communications.ofMessage(area, actor, id));
  }

  @Put('messages/:id/recordings')
  @Attaches('Attach a voice recording to a registered message')
  async attachToMessage(
    @PathArea() area: ServedArea,
    @CurrentActor() actor: Actor,
    @Param('id') id: string,
    @Res({ passthrough: true }) response: Response,
  ): Promise<Recording> {
    return this.attach(area, actor, await this.communications.ofMessage(area, actor, id), response);
  }

  @Get('recordings/:seq')
  @Plays('Fetch the audio of a voice recording, checked against its hash in the record')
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
