import { describeHeld, parseHeld } from './held';
import type { Entry } from './record';
import type { Language, Text } from './text';

// The dispatcher's entries of the record, in words.

const text = (en: string, it = en): Text => ({ en, it });

const MAX_TOLD = 4;

/** As recorded. */
interface PlanChanges {
  readonly lists?: readonly { station: string; side: string; trains: readonly string[] }[];
  readonly arrangements?: readonly { station: string; train: string; track?: string; meets?: string }[];
}

/** Such as "Train 2351: Held at CAS so that 2353 goes first." */
export function describeHolds({ command }: Entry, language: Language): string {
  return Object.entries((command.held ?? {}) as Record<string, string>)
    .map(([train, control]) => {
      const held = parseHeld(control);
      const why = held ? describeHeld(held) : text('No longer held.', 'Non più trattenuto.');
      return `${text('Train', 'Treno')[language]} ${train}: ${why[language]}`;
    })
    .join(' ');
}

/** Tracks and meetings first: they are decisions, while a list also changes when a train comes into view. */
export function describePlan({ command }: Entry, language: Language): string {
  const { lists = [], arrangements = [] } = command as PlanChanges;
  const arranged = arrangements.map(({ station, train, track, meets }) => {
    const parts = [
      ...(track ? [text(`stands aside on track ${track}`, `ricoverato sul binario ${track}`)] : []),
      ...(meets ? [text(`leaves after ${meets} has come`, `parte dopo l'arrivo del ${meets}`)] : []),
    ];
    const words = parts.map((part) => part[language]).join(', ');
    return `${station}: ${train} ${words || text('has no arrangement', 'senza disposizioni')[language]}`;
  });
  const ordered = lists.map(({ station, side, trains }) => {
    const order = trains.join(', ') || text('no train', 'nessun treno')[language];
    return `${station} ${text('side', 'lato')[language]} ${side}: ${order}`;
  });
  const all = [...arranged, ...ordered];
  const told = all.slice(0, MAX_TOLD).join('; ');
  return all.length > MAX_TOLD ? `${told} (+${all.length - MAX_TOLD})` : told;
}
