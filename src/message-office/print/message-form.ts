import { MESSAGE_KINDS, postLabel, type Message } from '../../protocol/messages';
import { html, row, table, typed, type Html } from './html';
import { NOTHING, type Form, type Sheet } from './sheet';
import { STATUS_WORDS } from './words';

export function messageForm(sheet: Sheet, message: Message): Form {
  const { time, to } = message;
  const addressees = table(
    [[sheet.word('addressee')], [sheet.word('incomingNumber'), 'name'], [sheet.word('receivedAt'), 'name']],
    to.map(({ post, number, received }) =>
      row(sheet.post(post), number ?? NOTHING, sheet.time(received, time)),
    ),
  );
  return {
    ...identityOf(sheet, message),
    title: sheet.word('message'),
    body: [
      particulars(sheet, message),
      html`<h2>${sheet.word('addressees')}</h2>`,
      addressees,
      wording(sheet, message),
    ],
  };
}

export function identityOf(sheet: Sheet, { from, number, status }: Message): Pick<Form, 'subject' | 'marks'> {
  const serial =
    number === undefined ? STATUS_WORDS[status][sheet.language] : `${sheet.word('number')} ${number}`;
  return {
    subject: `${postLabel(from)} ${serial}`,
    marks: status === 'draft' || status === 'cancelled' ? [sheet.word(status)] : [],
  };
}

export function particulars(sheet: Sheet, message: Message): Html {
  const { number, from, time, kind, trains, status, closed } = message;
  return sheet.boxes(
    ['outgoingNumber', number ?? NOTHING],
    ['sender', sheet.post(from)],
    ['date', sheet.date(time)],
    [number === undefined ? 'writtenAt' : 'sentAt', sheet.time(time, time)],
    ['kind', MESSAGE_KINDS[kind].title[sheet.language]],
    ['trains', trains.join(', ') || NOTHING],
    ['status', STATUS_WORDS[status][sheet.language]],
    ['closedAt', sheet.time(closed, time)],
  );
}

export function wording(sheet: Sheet, { text, signature }: Message): Html {
  return html`<h2>${sheet.word('text')}</h2>
    <div class="wording">${typed(text[sheet.language])}</div>
    <p class="signature">
      ${sheet.word('signature')}: <b><bdi>${signature}</bdi></b>
    </p>`;
}
