import fc from 'fast-check';
import { audioTypeOf } from '../../src/voice/audio-type';
import { sample } from './samples';

const TYPES = { webm: 'webm', ogg: 'ogg', wav: 'wav', mp3: 'mpeg', m4a: 'mp4', flac: 'flac' };
const joined = (...parts: (Buffer | string)[]) =>
  Buffer.concat(parts.map((part) => (typeof part === 'string' ? Buffer.from(part, 'latin1') : part)));
const upTo = (name: string, mark: string, more = 0) => {
  const file = sample(name);
  return file.subarray(0, file.lastIndexOf(mark, undefined, 'latin1') + more);
};

test.each(Object.entries(TYPES))('a .%s file is audio/%s', (extension, type) => {
  expect(audioTypeOf(sample(`tone.${extension}`))).toEqual({ mediaType: `audio/${type}` });
});

test('a tag before the audio, and a WAV file streamed without its length, change nothing', () => {
  const tag = joined('ID3\x03\0\0\0\0\x01\0', Buffer.alloc(128, 'x'), Buffer.alloc(30));
  expect(audioTypeOf(joined(tag, sample('tone.mp3')))).toEqual({ mediaType: 'audio/mpeg' });
  expect(audioTypeOf(joined(tag, sample('tone.flac')))).toEqual({ mediaType: 'audio/flac' });
  for (const length of [0, 0xffffffff]) {
    const file = sample('tone.wav');
    file.writeUInt32LE(length, file.indexOf('data') + 4);
    expect(audioTypeOf(file)).toEqual({ mediaType: 'audio/wav' });
  }
});

test.each([
  ['no bytes', Buffer.alloc(0), 'empty'],
  ['WAV headers alone', upTo('tone.wav', 'data', 8), 'empty'],
  ['Ogg headers alone', upTo('tone.ogg', 'OggS'), 'empty'],
  ['WebM headers alone', upTo('tone.webm', '\x1f\x43\xb6\x75'), 'empty'],
  ['FLAC headers alone', sample('tone.flac').subarray(0, 42), 'empty'],
  ['a tag alone', joined('ID3\x03\0\0\0\0\0\x04tone'), 'empty'],
  ['a WebM video', sample('film.webm'), 'video'],
  ['an MP4 video', sample('film.mp4'), 'video'],
  ['an M4A file that lost its end', upTo('tone.m4a', 'moov', -4), 'other'],
  ['a page', joined('<!doctype html><script>alert(1)</script>'), 'other'],
  ['a page behind a tag', joined('ID3\x03\0\0\0\0\0\0<!doctype html>'), 'other'],
  ['an archive that holds an MP3', joined('PK\x03\x04', Buffer.alloc(26), sample('tone.mp3')), 'other'],
  [
    'UTF-16 text, whose mark looks like an MPEG frame',
    Buffer.from('\ufeffpronto'.repeat(99), 'utf16le'),
    'other',
  ],
  ['a WebP picture', joined('RIFF\x24\0\0\0WEBPVP8 ', Buffer.alloc(24, 1)), 'other'],
  ['a multipart form', joined('--x\r\nContent-Disposition: form-data\r\n\r\n', sample('tone.wav')), 'form'],
])('%s: not audio', (_, file, instead) => {
  expect(audioTypeOf(file)).toEqual({ instead });
});

test('a file that is cut or damaged anywhere gets an answer, and never another type', () => {
  const samples = Object.entries(TYPES).map(([extension, type]) => ({
    file: sample(`tone.${extension}`),
    type,
  }));
  const edits = fc.array(fc.tuple(fc.nat(3000), fc.constantFrom(0, 1, 0x7f, 0x80, 0xff)), { maxLength: 40 });
  fc.assert(
    fc.property(fc.constantFrom(...samples), fc.nat(3000), edits, ({ file, type }, length, changes) => {
      const damaged = Buffer.from(file.subarray(0, length));
      for (const [at, byte] of changes) damaged[at % damaged.length] = byte;
      const answer = audioTypeOf(damaged);
      return 'instead' in answer || answer.mediaType === `audio/${type}`;
    }),
    { seed: 52, numRuns: 3000 },
  );
});
