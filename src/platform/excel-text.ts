import { stringify } from 'csv-stringify/sync';
import type { Language } from '../protocol/text';

/** Without it, Excel does not read a file as UTF-8. */
export const BYTE_ORDER_MARK = '\ufeff';

/** Excel holds 32,767 characters in a cell. The rest is room for the note that says so. */
const MAX_CELL_LENGTH = 32_500;

/** Tested after NFKC, which turns the full-width signs into these. An apostrophe is guarded to keep the guard reversible. */
const FORMULA = /^['\t\r\n]|^[\s\p{C}]*[=+\-@\u2212]/u;
const CONSTANT = /^\s*(true|false|vero|falso|#\S+)\s*$/i;
/** These show as they were written, even as numbers. */
const PLAIN_INTEGER = /^(0|[1-9]\d{0,10})$/;
const MONTHS =
  'gen(naio)?|feb(braio|ruary)?|mar(zo|ch)?|apr(ile?)?|mag(gio)?|giu(gno)?|lug(lio)?|ago(sto)?|set(tembre)?|' +
  'ott(obre)?|nov(embre|ember)?|dic(embre)?|jan(uary)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|dec(ember)?';
/** The only letters that a number, an amount, a date or a time may have. */
const NUMERIC_WORDS = new RegExp(
  `${MONTHS}|eur|[ap]m|(?<= )[ap]$|(?<=\\d[.,]?)[et](?=[+-]?\\d)|(?<=\\d)z$`,
  'gi',
);
// eslint-disable-next-line no-control-regex -- these are what Excel drops
const CONTROL = /[\0-\x08\x0b\x0c\x0e-\x1f]/g;
const CONTROL_PICTURES = 0x2400;

/** In the dialect that Excel expects in Italy. */
export function excelRows(rows: string[][]): string {
  return stringify(rows, { delimiter: ';', record_delimiter: 'windows', quoted_match: /[\r\n]/ });
}

/** A cell that Excel will show as this text: an apostrophe goes before whatever it would run or convert. */
export function excelText(text: string, language: Language): string {
  const cell = shortened(text, language).replace(CONTROL, (control) =>
    String.fromCharCode(CONTROL_PICTURES + control.charCodeAt(0)),
  );
  return wouldBeInterpreted(cell.normalize('NFKC')) ? `'${cell}` : cell;
}

function wouldBeInterpreted(text: string): boolean {
  if (FORMULA.test(text) || CONSTANT.test(text)) return true;
  if (text.startsWith('{') || !/\p{Nd}/u.test(text) || PLAIN_INTEGER.test(text)) return false;
  return !/\p{L}/u.test(text.trim().replace(NUMERIC_WORDS, ''));
}

function shortened(text: string, language: Language): string {
  if (text.length <= MAX_CELL_LENGTH) return text;
  const kept = text.slice(0, MAX_CELL_LENGTH).replace(/[\ud800-\udbff]$/, '');
  const left = text.length - kept.length;
  const note = {
    en: `${left} more characters do not fit a cell: the JSON Lines export has them`,
    it: `altri ${left} caratteri non entrano in una cella: sono nell'esportazione JSON Lines`,
  };
  return `${kept} [… ${note[language]}]`;
}
