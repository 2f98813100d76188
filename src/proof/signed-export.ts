import type { DataSource } from 'typeorm';
import type { Finding } from '../protocol/proof';
import type { Selection } from '../recorder/archive';
import { EMPTY_RECORD } from '../recorder/chain';
import { Evidence } from './evidence';
import { EXPORT_FORMAT, EXPORT_VERSION, LinesDigest, type Header, type Seal } from './export-format';
import { signHead } from './notary';
import type { ProofDirectory } from './proof-directory';
import { Sieve } from './sieve';
import { Walk } from './walk';

/** JSON leaves these as they are, but some readers end a line at them. */
const LINE_BREAKS = /[\u0085\u2028\u2029]/g;

export interface SignedExportOptions {
  readonly dataSource: DataSource;
  /** `ProofDirectory.of(dataDirectory).serving(dataSource)`. A server's modules can have it injected. */
  readonly proof: ProofDirectory;
  /** An area, or `@access`. */
  readonly area: string;
  readonly selection?: Selection;
  /** Counts the entries read, whether or not the filter keeps them. It is called for each. */
  readonly onProgress?: (done: number, total: number) => void;
  /** Called just before the last line. If `damage` is set, the export is whole but does not verify. */
  readonly onSeal?: (seal: Seal) => void;
}

/**
 * The lines of a signed JSON Lines export, each with its newline. Even under a filter the whole period is read,
 * since only the chain to a checkpoint proves an entry.
 */
export async function* signedExport(options: SignedExportOptions): AsyncGenerator<string, void> {
  const { dataSource, proof, area, selection = {}, onProgress, onSeal } = options;
  const evidence = new Evidence(dataSource, proof, area);
  const { key, tables, findings } = evidence;
  const standing = await signHead(evidence);
  const breaks = await evidence.breaks(standing);
  const until = Math.max(0, Math.min(selection.until ?? Infinity, standing.head.seq));
  const after = Math.min(selection.after ?? 0, until);
  const header: Header = {
    format: EXPORT_FORMAT,
    version: EXPORT_VERSION,
    area,
    time: new Date().toISOString(),
    key: key.publicKey.text,
    after,
    until,
    previous: (await tables.hashAt(after)) ?? EMPTY_RECORD.hash,
    filter: filterOf(selection),
    breaks,
  };
  const digest = new LinesDigest();
  const line = (content: object): string => {
    digest.add(content);
    return `${JSON.stringify(content).replace(LINE_BREAKS, escaped)}\n`;
  };
  yield line(key.sign({ header }));

  // A record that was emptied has its break at 0, and an export from its start must not pass either.
  const accepted = breaks.slice(-1).find(({ seq }) => after < Math.max(seq, 1));
  const walk = new Walk(evidence, standing, { after, until, accepted });
  const sieve = header.filter && new Sieve(dataSource, area, { ...selection, after, until });
  let entries = 0;
  for await (const { entry, previous, checkpoint } of walk.steps()) {
    if (entry.seq > until) continue;
    onProgress?.(entry.seq - after, until - after);
    if (sieve && !(await sieve.keeps(entry))) continue;
    entries++;
    yield line(header.filter ? { ...entry, previous } : entry);
    if (checkpoint && 'checkpoint' in checkpoint) yield line(checkpoint);
  }
  const damage: Finding | null = walk.damage ?? (accepted ? findings.accepted(accepted) : null);
  const seal = { entries, digest: digest.hex, damage };
  onSeal?.(seal);
  yield line(key.sign({ seal }));
}

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

function filterOf({ train, station, person, kinds }: Selection): Header['filter'] {
  const given = Object.entries({ train, station, person, kinds: kinds?.join(',') }).filter(
    ([, value]) => value !== undefined,
  );
  return given.length > 0 ? (Object.fromEntries(given) as Record<string, string>) : null;
}
