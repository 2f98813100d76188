// A second verifier of JSON Lines exports, written from docs/record-format.md. It needs only Node.
// Usage: node verify-record.mjs export.jsonl [public-key.pem]
import { createHash, createPublicKey, verify } from 'node:crypto';
import { readFileSync } from 'node:fs';

const [file, pinnedFile] = process.argv.slice(2);
const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/g;
const ENTRY = ['seq', 'time', 'actor', 'command', 'outcome', 'changes', 'inner', 'hash'];
let lineNumber = 0;

function demand(condition, otherwise) {
  if (!condition) throw new Error(otherwise);
}

function canonical(value) {
  demand(typeof value !== 'number' || Number.isFinite(value), 'a number is out of range');
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map(canonical).join(',')}]`;
  const keys = Object.keys(value).sort();
  return `{${keys.map((key) => `${JSON.stringify(key)}:${canonical(value[key])}`).join(',')}}`;
}

const sha256 = (text) => createHash('sha256').update(text).digest('hex');
const colons = (json) => json.replace(STRING, '').split(':').length;

function isSigned({ signature, ...content }, key) {
  const isHex = /^[0-9a-f]{128}$/.test(signature);
  return isHex && verify(null, Buffer.from(canonical(content)), key, Buffer.from(signature, 'hex'));
}

function* linesOf(bytes) {
  const [first, second] = bytes;
  const encoding =
    first === 0xff || second === 0 ? 'utf-16le' : first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
  for (const text of new TextDecoder(encoding).decode(bytes).split('\n')) {
    lineNumber++;
    if (/^[ \t\r]*$/.test(text)) continue;
    const line = JSON.parse(text);
    demand(colons(text) === colons(canonical(line)), 'a key is given twice');
    yield line;
  }
}

function check(bytes, pinned) {
  const digest = createHash('sha256');
  let header, key, last, seal;
  let entries = 0;
  for (const line of linesOf(bytes)) {
    demand(!seal, 'a line follows the seal');
    if (!header) {
      ({ header } = line);
      demand(header?.format === 'telecomando-record' && header.version === 1, 'there is no header');
      key = createPublicKey({ key: Buffer.from(header.key, 'base64'), type: 'spki', format: 'der' });
      demand(isSigned(line, key), 'the header is forged');
      demand(!pinned || key.equals(pinned), 'it is signed with another key');
      last = { seq: header.after, hash: header.previous };
    } else if ('seq' in line) {
      const { hash, previous = last.hash, ...entry } = line;
      const members = header.filter ? [...ENTRY, 'previous'] : ENTRY;
      const follows = line.seq === last.seq + 1 && previous === last.hash;
      demand(follows || (header.filter && line.seq > last.seq + 1), `entry ${line.seq} is out of place`);
      demand(line.seq <= header.until, `entry ${line.seq} is beyond the period`);
      demand(
        canonical(Object.keys(line).sort()) === canonical(members.toSorted()),
        `entry ${line.seq} has other fields`,
      );
      demand(
        sha256(canonical({ ...entry, area: header.area, previous })) === hash,
        `entry ${line.seq} was edited`,
      );
      last = line;
      entries++;
    } else if ('checkpoint' in line) {
      const { area, seq, hash } = line.checkpoint;
      demand(isSigned(line, key), 'the checkpoint is forged');
      demand(
        area === header.area && seq === last.seq && hash === last.hash,
        `entries up to ${seq} were rewritten`,
      );
    } else {
      ({ seal } = line);
      demand(seal && isSigned(line, key), 'the seal is forged');
      demand(seal.damage === null, 'the record was damaged when it was exported');
      demand(header.filter || last.seq === header.until, `entry ${last.seq + 1} is missing`);
      demand(
        seal.entries === entries && seal.digest === digest.copy().digest('hex'),
        'the lines are not those sealed',
      );
    }
    digest.update(`${canonical(line)}\n`);
  }
  demand(seal, 'the export is cut short');
  return `OK: ${entries} entries of ${header.area}, ${header.breaks.length} breaks, key ${header.key}`;
}

const [bytes, pinned] = [readFileSync(file), pinnedFile && createPublicKey(readFileSync(pinnedFile))];
try {
  console.log(check(bytes, pinned));
} catch (error) {
  console.log(`FAILED at line ${lineNumber}: ${error.message}`);
  process.exitCode = 1;
}
