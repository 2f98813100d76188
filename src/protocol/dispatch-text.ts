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

/** Such as "Train 2351: Held at CAS so that 2353 goes first." Trains that are let go are told together. */
export function describeHolds({ command }: Entry, language: Language): string {
  const all = Object.entries((command.held ?? {}) as Record<string, string>).map(([train, control]) => ({
    train,
    held: parseHeld(control),
  }));
  const tell = (group: typeof all, words: Text): string => {
    const noun = group.length > 1 ? text('Trains', 'Treni') : text('Train', 'Treno');
    return `${noun[language]} ${group.map(({ train }) => train).join(', ')}: ${words[language]}`;
  };
  const freed = all.filter(({ held }) => !held);
  // The describer's failure holds every train at once, and in the same words.
  const stopped = all.filter(({ held }) => held?.reason === 'describer-down');
  const told = all.flatMap((each) => {
    if (!each.held) return [];
    if (!stopped.includes(each)) return tell([each], describeHeld(each.held));
    return each === stopped[0] ? tell(stopped, describeHeld(each.held)) : [];
  });
  const letGo = text('No longer held.', freed.length > 1 ? 'Non più trattenuti.' : 'Non più trattenuto.');
  return [...told, ...(freed.length > 0 ? [tell(freed, letGo)] : [])].join(' ');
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
