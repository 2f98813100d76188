import { Evidence } from '../proof/evidence';
import { signHead } from '../proof/notary';
import type { ProofDirectory } from '../proof/proof-directory';
import { signedExport } from '../proof/signed-export';
import { ACCESS_AREA } from '../protocol/access';
import { AccessRecord } from '../recorder/access-record';
import { csvExport } from './csv';
import type { Extract, Listener } from './extract';
import { paced } from '../platform/paced';
import { filtersOf } from './request';

const CHUNK_LENGTH = 64 * 1024;

/** Records an export, and only then gives its content, which is made no faster than it is taken. */
export async function openExport(
  extract: Extract,
  proof: ProofDirectory,
  listener: Listener,
  address?: string,
): Promise<AsyncIterable<string | Buffer>> {
  const { dataSource, area, after, until, request, madeBy } = extract;
  const { format } = request;
  const event = {
    type: 'record.export',
    area,
    format,
    after,
    until,
    filters: filtersOf(request),
    address,
  } as const;
  // Or its only checkpoint might be on the entry that records it, which it does not hold.
  if (area === ACCESS_AREA && format === 'jsonl') await signHead(new Evidence(dataSource, proof, area));
  await new AccessRecord(dataSource).note({ actor: madeBy, event });
  switch (format) {
    case 'jsonl':
      return jsonLines(extract, proof, listener);
    case 'csv':
      return csvExport(extract, listener);
    case 'pdf':
      // Not before it is needed: pdfkit is slow to load.
      return (await import('./report.js')).pdfReport(extract, proof, listener);
  }
}

async function* jsonLines(
  { dataSource, area, after, until, criteria }: Extract,
  proof: ProofDirectory,
  { onProgress, onEnd }: Listener,
): AsyncGenerator<string> {
  const lines = signedExport({
    dataSource,
    proof,
    area,
    selection: { after, until, ...criteria },
    onProgress: (done, total) => onProgress(done / total),
    onSeal: ({ entries, damage }) => onEnd?.(entries, damage ?? undefined),
  });
  let chunk = '';
  for await (const line of paced(lines)) {
    chunk += line;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
