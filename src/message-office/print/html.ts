/** Markup. Only `html` makes it, so that any string, whoever typed it, is text. */
class Html {
  constructor(readonly source: string) {}
}
export type { Html };

export type Content = Html | string | number | undefined | false | readonly Content[];

export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return new Html(parts.map((part, index) => part + sourceOf(contents[index])).join(''));
}

function sourceOf(content: Content): string {
  if (content === undefined || content === false) return '';
  if (content instanceof Html) return content.source;
  if (typeof content === 'object') return content.map(sourceOf).join('');
  return String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** What a person typed, with its line breaks. */
export function typed(text: string): Html {
  return html`<div class="typed">${text}</div>`;
}

/** A title, and the class that gives its width. */
type Column = readonly [title: string, width?: string];

/** Its head is repeated on every page, so `heading` tells what a loose page belongs to. */
export function table(columns: readonly Column[], rows: Content, heading?: string): Html {
  const heads = columns.map(([title]) => html`<th scope="col">${title}</th>`);
  return html`<table>
    <colgroup>
      ${columns.map(([, width]) => html`<col class="${width}" />`)}
    </colgroup>
    <thead>
      ${
        heading &&
        html`<tr>
          <th class="heading" colspan="${columns.length}">${heading}</th>
        </tr>`
      }
      <tr>
        ${heads}
      </tr>
    </thead>
    ${rows}
  </table>`;
}

export function row(...cells: Content[]): Html {
  return html`<tr>
    ${cells.map((cell) => html`<td>${cell}</td>`)}
  </tr>`;
}
