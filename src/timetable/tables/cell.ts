import { trainNumberSchema } from '../../protocol/names';
import { quoted } from '../findings';
import { UNCALCULATED } from './workbook-survey';

/** Why a cell cannot be used. It completes a sentence that starts with the column's name. */
export class Fault {
  constructor(readonly cause: string) {}
}

export const TRAIN_HEADING = {
  names: [
    'train',
    'treno',
    'train number',
    'train no',
    'numero treno',
    'n. treno',
    'nr. treno',
    'num. treno',
  ],
} as const;

/** Empty, or what people and programs write for that. */
export function isBlank(text: string): boolean {
  return /^([-–—|.…=/]*|n\/?a|nan|nat|null|none)$/i.test(text);
}

export function isTotal(text: string): boolean {
  return /^totale?:?$/i.test(text);
}

export function mustBe(expected: string, text: string): Fault {
  if (text === UNCALCULATED)
    return new Fault(
      'is a formula that has never been calculated; open the file in a spreadsheet and save it',
    );
  if (/^#+$/.test(text)) return new Fault(`is ${quoted(text)}: widen the column and save the file again`);
  if (text.startsWith('#')) return new Fault(`is the spreadsheet error ${quoted(text)}`);
  return new Fault(text === '' ? 'is empty' : `must be ${expected} (found ${quoted(text)})`);
}

export function readTrainNumber(text: string): string | Fault {
  if (/^\d{1,3}\.\d{3}$/.test(text))
    return new Fault(`${quoted(text)} may have a thousands separator; write the number without it`);
  const [, decimals, exponent] = /^\d[.,](\d+)E\+?(\d+)$/i.exec(text) ?? [];
  if (decimals !== undefined && decimals.length < Number(exponent))
    return new Fault(`${quoted(text)} is in scientific notation and may have lost digits; write it in full`);
  const number = decimals === undefined ? plainNumber(text) : String(Number(text.replace(',', '.')));
  const [issue] = trainNumberSchema.safeParse(number).error?.issues ?? [];
  if (issue) return mustBe(issue.message.replace(/^must be /, ''), text);
  return isBlank(number) ? mustBe('a train number', text) : number;
}

/** A program that took the column for numbers writes 2351 as `2,351`, `2 351` or `2351.0`. */
function plainNumber(text: string): string {
  return text.replace(/^(\d{1,3})[,\s](\d{3})$/, '$1$2').replace(/^(\d+)[.,]0+$/, '$1');
}
