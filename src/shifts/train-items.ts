import { TRAIN_ALARMS, type TrainAlarmKind } from '../protocol/alarms';
import { describeHeld, parseHeld } from '../protocol/held';
import { parseAwaited } from '../protocol/onboard';
import { parseExclusions, parseList, parseRestrictions, type ListedRestriction } from '../protocol/orders';
import type { Text } from '../protocol/text';
import { alarmEntries, text, unlessNone, when, type Reader } from './wording';

const RESTRICTIONS: Record<ListedRestriction['cause'], Text> = {
  'on-sight': text('Running on sight', 'Marcia a vista'),
  slowdown: text('Slowdown', 'Rallentamento'),
  diverging: text('Diverging route', 'Itinerario deviato'),
  transition: text('Change of ETCS level', 'Transizione di livello ETCS'),
};

/** By kind of control. */
export const TRAIN_READERS: Readonly<Record<string, Reader>> = {
  'routed-by': when('trains', () => ({ dco: text('Routed by hand', 'Escluso dagli automatismi') })),
  'supero-rosso': when('trains', (_name, other) => {
    const [signal] = other('passing').split(' ');
    return {
      requested: text(`Supero Rosso requested at ${signal}`, `Supero Rosso richiesto a ${signal}`),
      granted: text(`Supero Rosso granted at ${signal}`, `Supero Rosso concesso a ${signal}`),
      implicit: text(
        `Ordered to pass ${signal} at stop`,
        `Prescritto il superamento di ${signal} a via impedita`,
      ),
    };
  }),
  overrun: unlessNone('trains', (signal) =>
    text(`Passed ${signal} at stop: to be reviewed`, `Superato ${signal} a via impedita: da esaminare`),
  ),
  restart: when('trains', () => ({
    requested: text('Restart requested', 'Ripresa della corsa richiesta'),
    authorised: text('Restart authorised, not yet read back', 'Ripresa della corsa autorizzata, da ripetere'),
  })),
  restrictions: unlessNone('trains', (list) =>
    parseRestrictions(list).map(({ cause, kmh, until }) => {
      const { en, it } = RESTRICTIONS[cause];
      const end =
        until === 'next-signal' ? text('the next signal', 'al prossimo segnale') : text(until, `a ${until}`);
      return text(`${en}: ${kmh} km/h as far as ${end.en}`, `${it}: ${kmh} km/h fino ${end.it}`);
    }),
  ),
  exclusions: unlessNone('trains', (list) =>
    parseExclusions(list).map(({ name, cause, from, until }) => {
      const why =
        cause === 'ground'
          ? text('a ground fault', 'guasto a terra')
          : text('an onboard fault', 'guasto a bordo');
      return text(
        `${name} excluded for ${why.en}${from && ` from ${from}`}${until && ` as far as ${until}`}`,
        `Esclusione ${name} per ${why.it}${from && ` da ${from}`}${until && ` fino a ${until}`}`,
      );
    }),
  ),
  awaiting: (list) =>
    parseAwaited(list).some(({ post }) => post === 'dco')
      ? [{ group: 'trains', text: text("Waits for the DCO's answer", 'Attende la risposta del DCO') }]
      : [],
  undetermined: unlessNone('trains', (messages) =>
    parseList(messages).map((id) =>
      text(
        `Held until message id ${id} is confirmed`,
        `Trattenuto fino alla conferma del messaggio id ${id}`,
      ),
    ),
  ),
  load: unlessNone('running', (load) => text(`Exceptional load ${load}`, `Trasporto eccezionale ${load}`)),
  'dangerous-goods': unlessNone('running', (value) => {
    const goods = value.slice(value.indexOf(':') + 1);
    return value.startsWith('planned:')
      ? text(`Dangerous goods: ${goods}`, `Merci pericolose: ${goods}`)
      : text(`Dangerous goods, not planned: ${goods}`, `Merci pericolose non programmate: ${goods}`);
  }),
  'speed-limit': unlessNone('running', (kmh) => text(`Limited to ${kmh} km/h`, `Limitato a ${kmh} km/h`)),
  alarm: (state, kind) => alarmEntries(state, TRAIN_ALARMS[kind as TrainAlarmKind]),
  // A hold that a person gave is also among its PdS's detentions, which are signed for.
  held: (value) =>
    [parseHeld(value) ?? []].flat().map((held) => ({ group: 'traffic', text: describeHeld(held) })),
};
