import type { Reason, Text } from '../protocol';

export function text(en: string, it: string = en): Text {
  return { en, it };
}

export function joined(parts: readonly Text[], separator: string): Text {
  return text(parts.map(({ en }) => en).join(separator), parts.map(({ it }) => it).join(separator));
}

export function reasonText({ message, translations }: Reason): Text {
  return text(message, translations.it);
}

/** As on the lineside: 12.6 km is 12+600. */
export function kilometres(km: number): string {
  return km.toFixed(3).replace('.', '+');
}
