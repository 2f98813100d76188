import type { Text } from '../../protocol/text';
import { trainNumberSchema } from '../../protocol/names';
import { quoted } from '../findings';
import { UNCALCULATED } from './workbook-survey';

/** Why a cell cannot be used. It completes a sentence that starts with the column's name. */
export class Fault {
  constructor(readonly cause: Text) {}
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

export function mustBe(expected: Text, text: string): Fault {
  if (text === UNCALCULATED)
    return new Fault({
      en: 'is a formula that has never been calculated; open the file in a spreadsheet and save it',
      it: 'è una formula mai calcolata; aprire il file in un foglio di calcolo e salvarlo',
    });
  if (/^#+$/.test(text))
    return new Fault({
      en: `is ${quoted(text)}: widen the column and save the file again`,
      it: `è ${quoted(text)}: allargare la colonna e salvare di nuovo il file`,
    });
  if (text.startsWith('#'))
    return new Fault({
      en: `is the spreadsheet error ${quoted(text)}`,
      it: `è l'errore ${quoted(text)} del foglio di calcolo`,
    });
  return new Fault(
    text === ''
      ? { en: 'is empty', it: 'manca' }
      : {
          en: `must be ${expected.en} (found ${quoted(text)})`,
          it: `deve essere ${expected.it} (trovato ${quoted(text)})`,
        },
  );
}

export function readTrainNumber(text: string): string | Fault {
  if (/^\d{1,3}\.\d{3}$/.test(text))
    return new Fault({
      en: `${quoted(text)} may have a thousands separator; write the number without it`,
      it: `${quoted(text)} potrebbe avere il separatore delle migliaia; scrivere il numero senza`,
    });
  const [, decimals, exponent] = /^\d[.,](\d+)E\+?(\d+)$/i.exec(text) ?? [];
  if (decimals !== undefined && decimals.length < Number(exponent))
    return new Fault({
      en: `${quoted(text)} is in scientific notation and may have lost digits; write it in full`,
      it: `${quoted(text)} è in notazione scientifica e può aver perso delle cifre; scriverlo per intero`,
    });
  const number = decimals === undefined ? plainNumber(text) : String(Number(text.replace(',', '.')));
  const [issue] = trainNumberSchema.safeParse(number).error?.issues ?? [];
  if (issue)
    return mustBe(
      {
        en: issue.message.replace(/^must be /, ''),
        it: 'da 1 a 24 lettere, cifre, ".", "-" o "_", e non "none" né "unknown"',
      },
      text,
    );
  return isBlank(number) ? mustBe({ en: 'a train number', it: 'un numero di treno' }, text) : number;
}

/** A program that took the column for numbers writes 2351 as `2,351`, `2 351` or `2351.0`. */
function plainNumber(text: string): string {
  return text.replace(/^(\d{1,3})[,\s](\d{3})$/, '$1$2').replace(/^(\d+)[.,]0+$/, '$1');
}
