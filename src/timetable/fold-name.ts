/** What is left of a name without case, accents or punctuation, so that `MONTECA'` equals `Montecà`. */
export function foldName(name: string): string {
  return name
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}
