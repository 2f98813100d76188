import { applyDecorators, HttpException, HttpStatus } from '@nestjs/common';
import { ApiResponse } from '@nestjs/swagger';
import { createZodDto, createZodValidationPipe } from 'nestjs-zod';
import type { z } from 'zod';
import { outcomeSchema, reason, type Outcome } from '../protocol/outcome';
import { areaUnavailable, malformed } from '../protocol/rejections';
import type { Text } from '../protocol/text';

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

/** For a request that does not reach the rules, and so is not recorded. */
export function reject(httpStatus: number, status: Outcome['status'], code: string, text: Text): Rejection {
  return new Rejection(httpStatus, { status, seq: null, reasons: [reason(code, null, text)], result: {} });
}

/** Documents a route's errors, by HTTP status. */
export function Refuses(causes: Readonly<Record<number, string>>): MethodDecorator {
  return applyDecorators(
    ...Object.entries(causes).map(([status, description]) =>
      ApiResponse({ status: Number(status), description, type: OutcomeDto }),
    ),
  );
}

export function unavailable(area: string): Rejection {
  return new Rejection(HttpStatus.SERVICE_UNAVAILABLE, areaUnavailable(area));
}

/** Checks every parameter whose type is a nestjs-zod DTO, or the one that it is given a schema for. */
export const ValidationPipe = createZodValidationPipe({
  createValidationException: (error) => new Rejection(HttpStatus.BAD_REQUEST, malformed(error as z.ZodError)),
});
