// Enough of each container is read to tell that it has a track of sound, something in it, and no picture.

/** `empty` has the headers of audio and nothing after them, as a recorder leaves a file that it never wrote to. */
export type Content = 'sound' | 'empty' | 'video' | 'other';

/** Headers come first and are few, so no file is walked further than this. */
const MAX_PARTS = 10_000;

function has(file: Buffer, at: number, text: string): boolean {
  return file.toString('latin1', at, at + text.length) === text;
}

export function wav(file: Buffer): Content {
  if (!(has(file, 0, 'RIFF') || has(file, 0, 'RF64')) || !has(file, 8, 'WAVE')) return 'other';
  let hasFormat = false;
  for (let at = 12, parts = 0; at + 8 <= file.length && parts < MAX_PARTS; parts++) {
    const size = file.readUInt32LE(at + 4);
    if (has(file, at, 'data')) {
      // A recorder that streams cannot know the size and may leave it at zero, so what follows decides.
      const hasSamples = at + 8 < file.length && (size > 0 || !has(file, at + 8, 'LIST'));
      return !hasFormat ? 'other' : hasSamples ? 'sound' : 'empty';
    }
    hasFormat ||= has(file, at, 'fmt ');
    at += 8 + size + (size % 2);
  }
  return 'empty';
}

const OGG_SOUND = ['OpusHead', '\x01vorbis', '\x7fFLAC', 'Speex   '];
const OGG_VIDEO = ['\x80theora', 'OVP80'];

export function ogg(file: Buffer): Content {
  let hasTrack = false;
  for (let at = 0, parts = 0; has(file, at, 'OggS') && at + 27 <= file.length && parts < MAX_PARTS; parts++) {
    const body = at + 27 + file.readUInt8(at + 26);
    if (OGG_VIDEO.some((codec) => has(file, body, codec))) return 'video';
    hasTrack ||= OGG_SOUND.some((codec) => has(file, body, codec));
    // The granule position counts the samples so far.
    if (hasTrack && file.readBigInt64LE(at + 6) > 0n && body < file.length) return 'sound';
    at = file.subarray(at + 27, body).reduce((end, lacing) => end + lacing, body);
  }
  return hasTrack ? 'empty' : 'other';
}

const EBML = { header: 0x1a45dfa3, docType: 0x4282, trackType: 0x83, blocks: [0xa3, 0xa1] };
/** The header, Segment, Tracks, TrackEntry, Cluster and BlockGroup. They are entered, so their size may be unknown. */
const EBML_MASTERS = [EBML.header, 0x18538067, 0x1654ae6b, 0xae, 0x1f43b675, 0xa0];
const TRACK = { video: 1, audio: 2 };

export function webm(file: Buffer): Content {
  if (file.length < 4 || file.readUInt32BE(0) !== EBML.header) return 'other';
  let hasTrack = false;
  for (let at = 0, parts = 0; at < file.length && parts < MAX_PARTS; parts++) {
    const id = variableInteger(file, at, true);
    const size = variableInteger(file, id.end, false);
    const body = size.end;
    if (body >= file.length) break;
    if (id.value === EBML.docType && !has(file, body, 'webm')) return 'other';
    if (id.value === EBML.trackType && file[body] === TRACK.video) return 'video';
    if (EBML.blocks.includes(id.value)) return hasTrack ? 'sound' : 'other';
    hasTrack ||= id.value === EBML.trackType && file[body] === TRACK.audio;
    at = EBML_MASTERS.includes(id.value) ? body : body + size.value;
  }
  return hasTrack ? 'empty' : 'other';
}

/** The leading zeros of the first byte count the bytes that follow. An id keeps the bit that ends them. */
function variableInteger(file: Buffer, at: number, isId: boolean): { value: number; end: number } {
  const first = file[at] ?? 0;
  const length = Math.clz32(first) - 23;
  const rest = file.subarray(at + 1, at + length);
  const value = rest.reduce((sum, byte) => sum * 256 + byte, isId ? first : first & (0xff >> length));
  return { value, end: at + length };
}

const MP4_CONTAINERS = ['moov', 'trak', 'mdia'];

export function mp4(file: Buffer): Content {
  if (!has(file, 4, 'ftyp')) return 'other';
  let [hasTrack, hasSamples] = [false, false];
  for (let at = 0, parts = 0; at + 16 <= file.length && parts < MAX_PARTS; parts++) {
    const [stated, type] = [file.readUInt32BE(at), file.toString('latin1', at + 4, at + 8)];
    const header = stated === 1 ? 16 : 8;
    const size = stated === 1 ? Number(file.readBigUInt64BE(at + 8)) : stated || file.length - at;
    if (size < header) break;
    const handles = (kind: string): boolean => type === 'hdlr' && has(file, at + header + 8, kind);
    if (handles('vide')) return 'video';
    hasTrack ||= handles('soun');
    hasSamples ||= type === 'mdat' && size > header;
    at += MP4_CONTAINERS.includes(type) ? header : size;
  }
  return !hasTrack ? 'other' : hasSamples ? 'sound' : 'empty';
}

export function flac(file: Buffer): Content {
  let at = afterTags(file);
  if (!has(file, at, 'fLaC')) return 'other';
  at += 4;
  for (let isLast = false, parts = 0; !isLast && at + 4 <= file.length && parts < MAX_PARTS; parts++) {
    isLast = file.readUInt8(at) >= 0x80;
    at += 4 + file.readUIntBE(at + 1, 3);
  }
  if (at + 4 > file.length) return 'empty';
  return (file.readUInt16BE(at) & 0xfffe) === 0xfff8 ? 'sound' : 'other';
}

/** MP3 has no signature, and any bytes may look like one frame's header: three in a row are asked for. */
export function mp3(file: Buffer): Content {
  const start = afterTags(file);
  const first = afterFrame(file, start);
  if (afterFrame(file, afterFrame(file, first)) !== undefined) return 'sound';
  // An encoder's first frame may hold only its own notes.
  return start >= file.length || first === file.length ? 'empty' : 'other';
}

const MPEG_1_KBITS = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const MPEG_2_KBITS = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];
/** By the header's version: MPEG 2.5, none, MPEG 2, MPEG 1. */
const MPEG_HERTZ = [[11025, 12000, 8000], [], [22050, 24000, 16000], [44100, 48000, 32000]];

/** Where the Layer III frame that begins here ends. */
function afterFrame(file: Buffer, at: number | undefined): number | undefined {
  if (at === undefined || at + 4 > file.length || (file.readUInt16BE(at) & 0xffe6) !== 0xffe2)
    return undefined;
  const [version, rates] = [(file.readUInt8(at + 1) >> 3) & 3, file.readUInt8(at + 2)];
  const [kbits, samples] = version === 3 ? [MPEG_1_KBITS[rates >> 4], 1152] : [MPEG_2_KBITS[rates >> 4], 576];
  const hertz = MPEG_HERTZ[version]?.[(rates >> 2) & 3];
  return kbits && hertz ? at + Math.floor((samples * kbits * 125) / hertz) + ((rates >> 1) & 1) : undefined;
}

/** Past any ID3v2 tags, and the zeros that pad them. */
function afterTags(file: Buffer): number {
  let at = 0;
  for (let parts = 0; has(file, at, 'ID3') && at + 10 <= file.length && parts < MAX_PARTS; parts++) {
    const footer = file.readUInt8(at + 5) & 0x10 ? 10 : 0;
    at += 10 + footer + file.subarray(at + 6, at + 10).reduce((size, byte) => size * 128 + (byte & 0x7f), 0);
    while (file[at] === 0) at++;
  }
  return at;
}
