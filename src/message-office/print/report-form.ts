import { standingOf, type Addressee, type Message } from '../../protocol/messages';
import { html, row, table, typed, type Html } from './html';
import { identityOf, particulars, wording } from './message-form';
import { NOTHING, type Form, type Sheet } from './sheet';
import { STANDING_WORDS, type WORDS } from './words';

interface Step {
  readonly what: keyof typeof WORDS;
  readonly time: number;
  readonly signature: string;
  readonly text?: string;
}

/** The rapporto di trasmissione of All. 2, 2.1.3. */
export function reportForm(sheet: Sheet, message: Message): Form {
  const addressees = table(
    [
      [sheet.word('addressee'), 'name'],
      [sheet.word('incomingNumber'), 'time'],
      [sheet.word('sentAt'), 'post'],
      [sheet.word('receivedAt'), 'post'],
      [sheet.word('confirmation')],
    ],
    message.to.map((addressee) => account(sheet, message, addressee)),
  );
  return {
    ...identityOf(sheet, message),
    title: sheet.word('report'),
    body: [
      particulars(sheet, message),
      wording(sheet, message),
      html`<h2>${sheet.word('confirmations')}</h2>`,
      addressees,
    ],
  };
}

function account(sheet: Sheet, message: Message, addressee: Addressee): Html {
  const { post, number, received, due } = addressee;
  const time = (instant?: number): string => sheet.time(instant, message.time);
  const standing = html`<b>${STANDING_WORDS[standingOf(message, addressee)][sheet.language]}</b>`;
  const summary = row(
    html`<b>${sheet.post(post)}</b>`,
    number ?? NOTHING,
    number === undefined ? NOTHING : time(message.time),
    time(received),
    [standing, due !== undefined && html`<small>${sheet.word('due')} ${time(due)}</small>`],
  );
  const steps = stepsOf(addressee).map(
    (step) =>
      html`<tr>
        <td colspan="2" class="step">${sheet.word(step.what)}</td>
        <td>${time(step.time)}</td>
        <td colspan="2">
          ${step.text !== undefined && typed(step.text)}<small
            >${sheet.word('signature')}: <bdi>${step.signature}</bdi></small
          >
        </td>
      </tr>`,
  );
  return html`<tbody class="addressee">
    ${summary}${steps}
  </tbody>`;
}

function stepsOf({ reminders, rejections, confirmation, acceptance, completion }: Addressee): Step[] {
  const steps: (Step | undefined)[] = [
    ...reminders.map((reminder): Step => ({ ...reminder, what: 'reminder' })),
    ...rejections.flatMap((rejection): Step[] => [
      { ...rejection.confirmation, what: 'confirmation' },
      { ...rejection, what: 'rejection', text: rejection.reason },
    ]),
    confirmation && { ...confirmation, what: 'confirmation' },
    acceptance && { ...acceptance, what: 'acceptance' },
    completion && { ...completion, what: completion.by },
  ];
  return steps.filter((step) => step !== undefined).sort((first, second) => first.time - second.time);
}
