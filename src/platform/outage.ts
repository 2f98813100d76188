import { codeOf, messageOf } from './errors';

const NETWORK_CODE =
  /^(ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|EHOSTUNREACH|ENETUNREACH|ENOTFOUND|EAI_AGAIN)$/;
/** Postgres's classes for a broken connection, exhausted resources and a server that is going down. */
const SQL_STATE = /^(08...|53...|57P0.)$/;
/** pg and TypeORM give these no code. */
const DRIVER_MESSAGE =
  /Connection terminated|timeout exceeded when trying to connect|Query read timeout|not queryable|not currently accepting connections|already released|Driver not Connected/i;

/** Whether an error means that the database cannot be reached, rather than that a query was wrong. */
export function isOutage(error: unknown): boolean {
  const code = codeOf(error) ?? '';
  return NETWORK_CODE.test(code) || SQL_STATE.test(code) || DRIVER_MESSAGE.test(messageOf(error));
}
