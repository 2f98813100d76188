/** Text as an editor or a spreadsheet saves it: UTF-8, UTF-16 or, failing those, Windows-1252. */
export function decodeText(bytes: Buffer): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder('utf-16le').decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be').decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Unless it is streaming, Node 20 reads this as Latin-1, which has no curly quotes or dashes.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}
