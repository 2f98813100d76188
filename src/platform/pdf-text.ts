/** What is outside WinAnsi or invisible in it, and a bracket that would pass for the mark of such a character. */
const UNPRINTABLE = /[^\n -~\u00a1-\u00ac\u00ae-\u00ff€‚ƒ„…†‡ˆ‰Š‹ŒŽ‘’“”•–—˜™š›œžŸ]|\[(?=U\+)/gu;

/** PDF's standard fonts hold only Western European letters. Any other is shown by its code point: `[U+0416]`. */
export function printable(text: string): string {
  return text
    .normalize()
    .replace(/\r\n/g, '\n')
    .replace(/[\t\u00a0\u202f]/g, ' ')
    .replaceAll('→', '->')
    .replace(UNPRINTABLE, (character) => {
      const codePoint = character.codePointAt(0) ?? 0;
      return `[U+${codePoint.toString(16).toUpperCase().padStart(4, '0')}]`;
    });
}

/** Breaks at spaces, and inside a word only if no line could hold it. It takes time in proportion to the text. */
export function wrap(text: string, width: number, widthOf: (character: string) => number): string[] {
  const lines: string[] = [];
  for (const paragraph of text.split('\n')) {
    let [start, afterSpace, used, usedByWord] = [0, 0, 0, 0];
    for (let index = 0; index < paragraph.length; index++) {
      const character = paragraph.charAt(index);
      const advance = widthOf(character);
      // The space after a line's last word may hang in the margin.
      while (used + (character === ' ' ? 0 : advance) > width && index > start) {
        const isInWord = afterSpace <= start;
        const end = isInWord ? index : afterSpace;
        lines.push(paragraph.slice(start, end));
        start = end;
        used = usedByWord = isInWord ? 0 : usedByWord;
      }
      used += advance;
      usedByWord = character === ' ' ? 0 : usedByWord + advance;
      if (character === ' ') afterSpace = index + 1;
    }
    lines.push(paragraph.slice(start));
  }
  return lines;
}
