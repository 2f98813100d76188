import { applyDecorators } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiOperation, ApiProduces, ApiResponse } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { OutcomeDto } from '../platform/http';
import { AUDIO_FORMATS, MAX_AUDIO_MEBIBYTES, MAX_RECORDINGS_PER_COMMUNICATION } from '../protocol/voice';
import { recordingListSchema, recordingSchema } from '../protocol/voice-resources';

// What the OpenAPI document says of the routes.

class RecordingDto extends createZodDto(recordingSchema) {}
class RecordingListDto extends createZodDto(recordingListSchema) {}

const BINARY = { type: 'string', format: 'binary' };

function Fails(status: number, description: string): MethodDecorator {
  return ApiResponse({ status, description, type: OutcomeDto });
}

export function Lists(summary: string): MethodDecorator {
  return applyDecorators(
    ApiOperation({ summary }),
    ApiResponse({ status: 200, type: RecordingListDto }),
    Fails(400, 'The entry is not a communication.'),
    Fails(403, 'You may not read the communication.'),
  );
}

export function Attaches(summary: string): MethodDecorator {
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

export function Plays(summary: string): MethodDecorator {
  return applyDecorators(
    ApiOperation({ summary }),
    ApiProduces(...Object.keys(AUDIO_FORMATS)),
    ApiResponse({ status: 200, description: 'The file as it was sent.', schema: BINARY }),
    ApiResponse({ status: 206, description: 'The part that `Range` asks for.', schema: BINARY }),
    Fails(403, 'You may not read its communication.'),
    Fails(409, 'The stored audio has been altered.'),
    Fails(410, 'The audio is missing from the database.'),
  );
}
