export type LampState = 'dark' | 'steady' | 'flashing' | 'unknown';
export type LampColour = 'white' | 'amber' | 'green' | 'red' | 'violet' | 'orange';

/** What a control's value shows. One that is not listed leaves the lamp dark. */
export function lampFor(value: string, lit: Readonly<Record<string, LampState>>): LampState {
  return value === 'unknown' ? 'unknown' : (lit[value] ?? 'dark');
}
