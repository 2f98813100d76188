/** A bare number is a clause of Allegato 1; anything else names its own source. */
export function citation(clause: string): string {
  if (/^\d/.test(clause)) return `Disp. 52/2001 All. 1, ${clause}`;
  return clause.startsWith('All.') ? `Disp. 52/2001 ${clause}` : clause;
}
