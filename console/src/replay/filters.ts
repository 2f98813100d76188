import { ENTRY_KINDS, type EntryKind } from '../protocol';

export const CRITERIA = ['train', 'station', 'person', 'text'] as const;

/** What the timeline lists. An empty criterion does not apply. */
export type Filters = Readonly<Record<(typeof CRITERIA)[number], string>> & {
  readonly kinds: readonly EntryKind[];
};

const FREQUENT: readonly EntryKind[] = ['plan', 'field', 'routine'];

export const NO_FILTERS: Filters = {
  train: '',
  station: '',
  person: '',
  text: '',
  kinds: ENTRY_KINDS.filter((kind) => !FREQUENT.includes(kind)),
};

/** A text is looked for in what people said to each other. */
const WORDED: readonly EntryKind[] = ['message', 'communication'];

export function listedKinds({ text, kinds }: Filters): readonly EntryKind[] {
  return text.trim() ? WORDED : kinds;
}

/** As the address holds them: only those that differ from the usual. */
export function filtersToParams(filters: Filters): Record<string, string> {
  const params = Object.fromEntries(
    CRITERIA.flatMap((name) => (filters[name] ? [[name, filters[name]]] : [])),
  );
  const kinds = filters.kinds.join(',');
  return kinds === NO_FILTERS.kinds.join(',') ? params : { ...params, kinds };
}

export function filtersFromParams(params: URLSearchParams): Filters {
  const listed = params.get('kinds')?.split(',');
  return {
    ...NO_FILTERS,
    ...Object.fromEntries(CRITERIA.map((name) => [name, params.get(name) ?? ''])),
    kinds: listed ? ENTRY_KINDS.filter((kind) => listed.includes(kind)) : NO_FILTERS.kinds,
  };
}
