import { html, row, table, typed, type Html } from '../message-office/print/html';
import type { Form, Sheet } from '../message-office/print/sheet';
import { GROUP_TITLES, grouped, isBinding, notesTitle, SHEET_TITLES, SHEET_WORDS } from '../protocol/shifts';
import { SIGNERS, successionText, type Item, type ShiftSheet } from '../protocol/shifts';

const WHERE = { en: 'Where', it: 'Dove' };
const WHAT = { en: 'What', it: 'Che cosa' };
const DUTY = { en: 'On duty', it: 'In servizio' };

export function sheetForm(page: Sheet, sheet: ShiftSheet, isSimulated: boolean): Form {
  const { language } = page;
  const { number, kind, time, list, notes, changes } = sheet;
  const items = (title: string, listed: readonly Item[]): Html | false =>
    listed.length > 0 &&
    html`<h2>${title}</h2>
      ${table(
        [[WHERE[language], 'name'], [WHAT[language]]],
        listed.map(({ about, text }) => row(about[language], text[language])),
      )}`;
  const signatures = SIGNERS.map((signer) => {
    const signature = sheet[signer];
    return (
      signature &&
      html`<p class="signature">
        ${SHEET_WORDS[signer][language]}: <b><bdi>${signature.name}</bdi></b
        >, ${page.time(signature.time)}
      </p>`
    );
  });
  return {
    title: SHEET_TITLES[kind][language],
    subject: `n. ${number}`,
    marks: isSimulated ? [page.word('simulated')] : [],
    body: [
      page.boxes(['number', number], ['date', page.time(time)], ['post', 'DCO', 'wide']),
      html`<h2>${DUTY[language]}</h2>
        <bdi>${successionText(sheet, language)}</bdi>`,
      !list.some(isBinding) &&
        html`<h2>${SHEET_WORDS.inForce[language]}</h2>
          ${SHEET_WORDS.nothing[language]}`,
      grouped(list).map((each) => items(GROUP_TITLES[each.group][language], each.items)),
      notes !== undefined &&
        html`<h2>${notesTitle(sheet)[language]}</h2>
          ${typed(notes)}`,
      (['added', 'removed'] as const).map((way) =>
        items(`${SHEET_WORDS.changes[language]}: ${SHEET_WORDS[way][language]}`, changes?.[way] ?? []),
      ),
      signatures,
    ],
  };
}
