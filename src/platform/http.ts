import { HttpException, HttpStatus } from '@nestjs/common';
import { createZodDto, createZodValidationPipe } from 'nestjs-zod';
import type { z } from 'zod';
import { outcomeSchema, type Outcome } from '../protocol/outcome';
import { malformed } from '../protocol/rejections';

export class OutcomeDto extends createZodDto(outcomeSchema) {}

/** An HTTP error whose body is an Outcome. */
export class Rejection extends HttpException {
  constructor(
    status: number,
    readonly outcome: Outcome,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(outcome, status);
  }
}

/** Checks every parameter whose type is a nestjs-zod DTO, or the one that it is given a schema for. */
export const ValidationPipe = createZodValidationPipe({
  createValidationException: (error) => new Rejection(HttpStatus.BAD_REQUEST, malformed(error as z.ZodError)),
});
