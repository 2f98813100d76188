import { applyDecorators } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiOperation, ApiResponse } from '@nestjs/swagger';
import { createZodDto } from 'nestjs-zod';
import { z } from 'zod';
import { OutcomeDto } from '../platform/http';
import { timetableViewSchema } from '../protocol/resources';
import { TIMETABLE_TOO_LARGE } from '../protocol/timetable-files';

const uploadSchema = z.object({
  name: z
    .string()
    .regex(/^\P{C}{1,200}$/u, 'must be 1 to 200 printable characters')
    .default('upload')
    .describe('What to call the file in messages and in the record.'),
});
const daySchema = z.object({
  date: z.iso.date().optional().describe('The day to show. Without it, today or the nearest day covered.'),
});

export class UploadDto extends createZodDto(uploadSchema) {}
export class DayDto extends createZodDto(daySchema) {}
export class TimetableDto extends createZodDto(timetableViewSchema) {}

export function TakesTimetable(summary: string): MethodDecorator {
  return applyDecorators(
    ApiOperation({
      summary,
      description:
        'The body is the file: a GTFS zip, or a table in CSV or xlsx. Its bytes tell which, and no header does.',
    }),
    ApiConsumes(
      'application/zip',
      'text/csv',
      'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    ),
    ApiBody({ schema: { type: 'string', format: 'binary' } }),
    ApiResponse({ status: 413, description: TIMETABLE_TOO_LARGE.en, type: OutcomeDto }),
    ApiResponse({ status: 429, description: 'Too many timetables are being read.', type: OutcomeDto }),
  );
}
