import { sheetIn, type SheetPage } from '../protocol/shifts';
import type { Archive } from '../recorder/archive';

/** The sheets in the record before an entry, newest first. */
export async function readSheets(archive: Archive, before: number, limit: number): Promise<SheetPage> {
  const sheets: SheetPage['sheets'] = [];
  for await (const seqs of archive.find({ kinds: ['shift'], until: before - 1 }, true)) {
    for (const entry of (await archive.numbered(seqs)).reverse()) {
      const sheet = sheetIn(entry);
      if (!sheet) continue;
      if (sheets.length === limit) return { sheets, next: entry.seq + 1 };
      sheets.push({ ...sheet, seq: entry.seq });
    }
  }
  return { sheets, next: null };
}
