import { MESSAGE_KINDS, postLabel, standingOf, type Addressee, type Message } from '../../protocol/messages';
import { html, row, table, typed, type Content, type Html } from './html';
import type { Form, Sheet } from './sheet';
import { STANDING_WORDS, STATUS_WORDS } from './words';

export type RegisteredMessage = Message & { readonly isSimulated: boolean };

interface Heading {
  readonly post: string;
  readonly dayStart: number;
  /** It marks a register that has no message to say so. */
  readonly isSimulatedNow: boolean;
}

/** What a post sent and received in a day. `messages` come newest first, which is down each series of numbers. */
export async function registerForm(
  sheet: Sheet,
  { post, dayStart, isSimulatedNow }: Heading,
  messages: AsyncIterable<RegisteredMessage>,
): Promise<Form> {
  const outgoing: Html[] = [];
  const incoming: Html[] = [];
  let simulated = 0;
  for await (const message of messages) {
    if (message.number === undefined) continue;
    const addressee = message.to.find((each) => each.post === post);
    if (addressee) incoming.push(incomingRow(sheet, message, addressee));
    else outgoing.push(outgoingRow(sheet, message));
    if (message.isSimulated) simulated++;
  }
  const count = outgoing.length + incoming.length;
  const mark = simulated === count ? 'simulated' : 'partlySimulated';
  const date = sheet.date(dayStart);
  const subject = `${postLabel(post)} ${date}`;
  return {
    title: sheet.word('register'),
    subject,
    marks: simulated > 0 || (count === 0 && isSimulatedNow) ? [sheet.word(mark)] : [],
    body: [
      sheet.boxes(['post', sheet.post(post), 'wide'], ['date', date, 'wide']),
      section(sheet, subject, 'outgoing', outgoing.reverse()),
      section(sheet, subject, 'incoming', incoming.reverse()),
    ],
  };
}

function section(
  sheet: Sheet,
  subject: string,
  direction: 'outgoing' | 'incoming',
  rows: readonly Html[],
): Content {
  const isOutgoing = direction === 'outgoing';
  const columns = [
    [sheet.word(isOutgoing ? 'outgoingNumber' : 'incomingNumber'), 'number'],
    [sheet.word('sentAt'), 'time'],
    [sheet.word(isOutgoing ? 'theirNumbers' : 'sender'), 'post'],
    ...(isOutgoing ? [] : [[sheet.word('receivedAt'), 'time'] as const]),
    [sheet.word('text')],
    [sheet.word(isOutgoing ? 'status' : 'confirmation'), 'name'],
  ] as const;
  return [
    html`<h2>${sheet.word(direction)} (${rows.length})</h2>`,
    rows.length > 0
      ? table(columns, rows, `${subject} · ${sheet.word(direction)}`)
      : html`<p>${sheet.word('none')}</p>`,
  ];
}

function outgoingRow(sheet: Sheet, message: RegisteredMessage): Html {
  const { number, time, to, status, closed } = message;
  return row(
    number,
    sheet.time(time, time),
    to.map((addressee) => html`<div>${postLabel(addressee.post)}, ${addressee.number}</div>`),
    content(sheet, message),
    [
      STATUS_WORDS[status][sheet.language],
      closed !== undefined && html`<small>${sheet.time(closed, time)}</small>`,
    ],
  );
}

function incomingRow(sheet: Sheet, message: RegisteredMessage, addressee: Addressee): Html {
  const { from, number, time } = message;
  const answer = addressee.confirmation ?? addressee.completion;
  return row(
    addressee.number,
    sheet.time(time, time),
    html`${postLabel(from)}<small>${sheet.word('outgoingNumber')} ${number}</small>`,
    sheet.time(addressee.received, time),
    content(sheet, message),
    [
      STANDING_WORDS[standingOf(message, addressee)][sheet.language],
      answer && html`<small>${sheet.time(answer.time, time)} <bdi>${answer.signature}</bdi></small>`,
    ],
  );
}

function content(sheet: Sheet, { kind, trains, text, signature, isSimulated }: RegisteredMessage): Html {
  const heading = [
    MESSAGE_KINDS[kind].title[sheet.language],
    trains.join(', '),
    isSimulated && sheet.word('simulation'),
  ];
  return html`<small><b>${heading.filter(Boolean).join(' · ')}</b></small
    >${typed(text[sheet.language])} <small>${sheet.word('signature')}: <bdi>${signature}</bdi></small>`;
}
