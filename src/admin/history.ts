import { stringify } from 'yaml';
import type { ServedArea } from '../centre/served-area';
import { recordedLineSchema } from '../line/definition';
import type { LineVersion } from '../protocol/lines';
import type { FieldKind } from '../protocol/names';
import type { LineStore } from './line-store';

const MAX_VERSIONS = 100;

/** Newest first. */
export async function historyOf({ archive, line }: ServedArea, store: LineStore): Promise<LineVersion[]> {
  const uploadOf = await store.uploadsOf(line.area);
  const versions: LineVersion[] = [];
  let load = await archive.lastLineLoad();
  while (load && versions.length < MAX_VERSIONS) {
    const { seq, time, actor, command } = load;
    const { name, places } = recordedLineSchema.parse(command.line);
    const source = actor.role === 'system' ? null : (uploadOf(command.line)?.source ?? null);
    versions.push({
      seq,
      time,
      actor,
      field: command.field as FieldKind,
      name,
      places: places.length,
      source,
    });
    load = await archive.lastLineLoad(seq - 1);
  }
  return versions;
}

/** The line in force after an entry, or now: as it was uploaded, comments and all, or else written out from the record. */
export async function lineFileOf(
  { archive, line }: ServedArea,
  store: LineStore,
  seq?: number,
): Promise<string | undefined> {
  const definition = (await archive.lastLineLoad(seq))?.command.line;
  if (definition === undefined) return undefined;
  return (await store.uploadsOf(line.area))(definition)?.content ?? writeLineFile(definition);
}

export function writeLineFile(definition: unknown): string {
  return stringify(definition, { aliasDuplicateObjects: false, lineWidth: 0 });
}
