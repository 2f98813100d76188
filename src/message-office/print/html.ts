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

/** Its head is repeated on every page. A column's class gives its width. */
export function table(columns: readonly (readonly [title: string, width?: string])[], rows: Content): Html {
  const heads = columns.map(([title, width = '']) => html`<th scope="col" class="${width}">${title}</th>`);
  return html`<table>
    <thead>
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
