import { HttpException, HttpStatus } from '@nestjs/common';
import { createZodDto, createZodValidationPipe } from 'nestjs-zod';
import type { z } from 'zod';
import { outcomeSchema, reason, unrecorded, type Outcome } from '../protocol/outcome';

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

const MAXIMUM_REASONS = 20;

/** One reason for each field that is wrong. */
export function invalidInput(error: z.ZodError): Outcome {
  const reasons = error.issues.slice(0, MAXIMUM_REASONS).map(({ path, message }) => {
    const field = path.map(String).join('.');
    return reason('invalid-field', null, {
      en: `${field || 'The request'}: ${message}`,
      it: field ? `Campo ${field} mancante o non valido (${message})` : `Richiesta non valida (${message})`,
    });
  });
  return unrecorded('invalid', ...reasons);
}

/** Checks every parameter whose type is a nestjs-zod DTO, or the one that it is given a schema for. */
export const ValidationPipe = createZodValidationPipe({
  createValidationException: (error) =>
    new Rejection(HttpStatus.BAD_REQUEST, invalidInput(error as z.ZodError)),
});
