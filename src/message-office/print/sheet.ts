import { DateTime } from 'luxon';
import type { Line } from '../../line/model';
import type { Actor } from '../../protocol/actor';
import { postLabel } from '../../protocol/messages';
import type { Language } from '../../protocol/text';
import type { Head } from '../../recorder/chain';
import { html, type Content, type Html } from './html';
import { CONTENT_POLICY, STYLE } from './style';
import { WORDS } from './words';

export const NOTHING = '—';

export interface Form {
  readonly title: string;
  /** What tells this one from the others of its kind. */
  readonly subject: string;
  /** Warnings that it is not a message in force. */
  readonly marks: readonly string[];
  readonly body: Content;
}

/** What all the printed forms share: a language, a line and its time, a heading and a foot. */
export class Sheet {
  constructor(
    readonly language: Language,
    private readonly line: Line,
    private readonly reader: Actor,
    private readonly asOf: Head,
  ) {}

  word(name: keyof typeof WORDS): string {
    return WORDS[name][this.language];
  }

  /** "DCO", or "DM CAS Castellina". */
  post(post: string): string {
    return [postLabel(post), this.line.stations.get(post)?.name].filter(Boolean).join(' ');
  }

  date(instant: number): string {
    return this.local(instant).toFormat('dd/MM/yyyy');
  }

  /** With its date unless that is the day of `beside`, and its offset in the hour that comes twice. */
  time(instant: number | undefined, beside?: number): string {
    if (instant === undefined) return NOTHING;
    const local = this.local(instant);
    const isSameDay =
      beside === instant || (beside !== undefined && local.hasSame(this.local(beside), 'day'));
    const offset = local.getPossibleOffsets().length > 1 ? " '(UTC'Z')'" : '';
    return local.toFormat(`${isSameDay ? '' : 'dd/MM/yyyy '}HH:mm:ss${offset}`);
  }

  /** The boxes at the head of a form, four to a row. */
  boxes(...boxes: readonly (readonly [label: keyof typeof WORDS, value: Content, width?: 'wide'])[]): Html {
    const each = boxes.map(
      ([label, value, width]) =>
        html`<div class="${width}">
          <dt>${this.word(label)}</dt>
          <dd>${value}</dd>
        </div>`,
    );
    return html`<dl>${each}</dl>`;
  }

  page({ title, subject, marks, body }: Form): string {
    const { line, asOf } = this;
    const head = html`<meta charset="utf-8" />
      <meta http-equiv="Content-Security-Policy" content="${CONTENT_POLICY}" />
      <meta name="viewport" content="width=device-width" />
      <title>${title} · ${subject}</title>`;
    const content = html`<header>
        <div>
          <h1>${title}</h1>
          ${line.name} (${line.area})
        </div>
        <div class="category"><small>${this.word('category')}</small><b>Mov.</b></div>
      </header>
      ${marks.map((mark) => html`<p class="mark">${mark}</p>`)}
      <main>${body}</main>
      <footer>
        ${this.word('printed')} ${this.time(Date.now())} ${this.word('by')} <bdi>${this.reader.name}</bdi>.
        ${this.word('asOf')} ${asOf.seq} (${this.time(Date.parse(asOf.time))}). ${this.word('zone')}
        ${line.timezone}.
      </footer>`;
    return `<!doctype html>
<html lang="${this.language}">
<head>${head.source}<style>${STYLE}</style></head>
<body>${content.source}</body>
</html>
`;
  }

  private local(instant: number): DateTime {
    return DateTime.fromMillis(instant, { zone: this.line.timezone, locale: 'it' });
  }
}
