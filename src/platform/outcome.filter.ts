import { Catch, HttpException, HttpStatus, Logger } from '@nestjs/common';
import type { ArgumentsHost, ExceptionFilter } from '@nestjs/common';
import type { Response } from 'express';
import { InputError } from '../protocol/input-error';
import { messageOf } from './errors';
import { reject, Rejection } from './http';
import { isOutage } from './outage';
import { Refusal } from './refusal';

const REFUSAL_STATUSES = { 400: 'invalid', 403: 'forbidden', 404: 'invalid', 409: 'refused' } as const;

/** Gives every HTTP error an Outcome for its body, so that a client has one shape to read. */
@Catch()
export class OutcomeFilter implements ExceptionFilter {
  private readonly logger = new Logger(OutcomeFilter.name);

  catch(error: unknown, host: ArgumentsHost): void {
    const rejection = error instanceof Rejection ? error : (clientError(error) ?? this.serverError(error));
    const response = host.switchToHttp().getResponse<Response>();
    if (response.headersSent) response.destroy();
    else response.status(rejection.getStatus()).set(rejection.headers).json(rejection.outcome);
  }

  private serverError(error: unknown): Rejection {
    if (isOutage(error)) {
      this.logger.warn(`The database is unavailable: ${messageOf(error)}`);
      return reject(HttpStatus.SERVICE_UNAVAILABLE, 'unavailable', 'database-unavailable', {
        en: 'The database cannot be reached.',
        it: 'Il database non è raggiungibile.',
      });
    }
    this.logger.error(error);
    return reject(statusOf(error) ?? HttpStatus.INTERNAL_SERVER_ERROR, 'unavailable', 'server-error', {
      en: 'The server could not answer; its log has the cause.',
      it: 'Il server non ha potuto rispondere; la causa è nel suo log.',
    });
  }
}

function clientError(error: unknown): Rejection | undefined {
  if (error instanceof Refusal) {
    const { httpStatus, reasonCode, text } = error;
    return reject(httpStatus, REFUSAL_STATUSES[httpStatus], reasonCode, text);
  }
  const status = error instanceof InputError ? 400 : statusOf(error);
  if (status === undefined || status >= 500) return undefined;
  const detail = messageOf(error);
  switch (status) {
    case 401:
    case 403:
      return reject(status, 'forbidden', 'forbidden', { en: detail, it: `Accesso negato (${detail})` });
    case 404:
      return reject(status, 'invalid', 'not-found', { en: detail, it: `Risorsa inesistente (${detail})` });
    case 413:
      return reject(status, 'invalid', 'too-large', {
        en: 'The request is too large.',
        it: 'La richiesta è troppo grande.',
      });
    default:
      return reject(status, 'invalid', 'bad-request', {
        en: `The request is not valid: ${detail}`,
        it: `Richiesta non valida (${detail})`,
      });
  }
}

/** Express's body parser throws errors of its own kind, which carry a `status`. */
function statusOf(error: unknown): number | undefined {
  if (error instanceof HttpException) return error.getStatus();
  const status = typeof error === 'object' && error !== null && 'status' in error ? error.status : undefined;
  return typeof status === 'number' && status >= 400 && status < 600 ? status : undefined;
}
