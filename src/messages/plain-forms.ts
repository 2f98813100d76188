import { sentences, word } from '../procedures/communications';
import type { Fields, FormulaName } from '../protocol/formulas';
import type { Text } from '../protocol/text';
import type { Request } from '../rules/condition';
import { optional, trainNumber } from '../rules/params';
import { ASSIGNMENTS } from './addressees';
import { POST_HOLDERS } from './drafts';
import { extentText, onTheLine } from './extent';
import { form, type Content, type Form } from './form';
import { fromKm, posts, remarks, runningLine, speed, text, toKm } from './params';

// The messages that do not act on the system (All. 2, 2.3).

const RESTRICTIONS = 'All. 2, 2.3.3';

export function withRemarks(wording: Text, remarks: string | undefined): Text {
  return remarks === undefined ? wording : sentences([wording, { en: remarks, it: remarks }]);
}

function assignment(
  { state, train, remarks }: Request<{ train?: string; remarks?: string }>,
  formula: FormulaName,
  fields: Fields,
): Content {
  const trains = train ? word(state, 'message.one-train', { train }) : word(state, 'message.every-train');
  return {
    text: withRemarks(word(state, formula, { ...fields, trains }), remarks),
    trains: train ? [train] : [],
  };
}

const train = optional(trainNumber);
const restriction = { clause: RESTRICTIONS, roles: ['dco'] } as const;

export const PLAIN_FORMS: readonly Form[] = [
  form({
    kind: 'open',
    clause: 'All. 2, 2.3.1',
    roles: POST_HOLDERS,
    params: { to: posts, text, train },
    content: ({ text, train }) => ({ text: { en: text, it: text }, trains: train ? [train] : [] }),
  }),
  form({
    kind: 'prescription',
    clause: ASSIGNMENTS,
    roles: ['dco', 'roc', 'dm'],
    params: { to: posts, text, train },
    content: (request) => assignment(request, 'message.prescription', { text: request.text }),
  }),
  form({
    ...restriction,
    kind: 'slowdown',
    params: { to: posts, fromKm, toKm, speed, line: runningLine, train, remarks },
    requires: [onTheLine(RESTRICTIONS)],
    content: (request) =>
      assignment(request, 'message.slowdown', {
        speed: request.speed,
        extent: extentText(request.state, request),
      }),
    notice: () => ({
      en: 'This message does not enter the slowdown in the system: the DCI does.',
      it: 'Il messaggio non inserisce il rallentamento nel sistema: vi provvede il DCI.',
    }),
  }),
  form({
    ...restriction,
    kind: 'pantographs',
    params: { to: posts, fromKm, toKm, line: runningLine, train, remarks },
    requires: [onTheLine(RESTRICTIONS)],
    content: (request) =>
      assignment(request, 'message.pantographs', { extent: extentText(request.state, request) }),
  }),
  form({
    ...restriction,
    kind: 'speed-limit',
    params: { to: posts, train: trainNumber, speed, remarks },
    content: (request) => assignment(request, 'message.speed-limit', { speed: request.speed }),
    notice: () => ({
      en: "This message does not enter the limit in the system: do that among the train's data.",
      it: 'Il messaggio non inserisce la limitazione nel sistema: va inserita tra i dati del treno.',
    }),
  }),
];
