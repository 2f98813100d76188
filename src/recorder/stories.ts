import type { Entry } from '../protocol/record';
import { LINE_LOAD, type RecordedState } from './recorded-state';
import type { Subjects } from './subjects';

/** A route that stands for days keeps the entries that set it, not all that ever touched it. */
const MAX_ENTRIES_PER_ROUTE = 50;
const MAX_AWAITED = 200;

type Named = Pick<Subjects, 'trains' | 'stations'>;

/** What is still open after some entry. It is saved with each snapshot. */
export interface OpenStories {
  /** For each route that is set, such as `CAS/A1-2`: the entries that formed it. */
  readonly routes: [route: string, seqs: number[]][];
  /** The latest protected and safe commands, by the token that confirms each. */
  readonly awaited: [token: string, subjects: Named][];
}

/** Follows a record in order, to tell what an entry concerns when the entry itself does not say. */
export class Stories {
  private readonly routes: Map<string, number[]>;
  private readonly awaited: Map<string, Named>;

  constructor(open?: OpenStories) {
    this.routes = new Map(open?.routes);
    this.awaited = new Map(open?.awaited);
  }

  open(): OpenStories {
    return { routes: [...this.routes], awaited: [...this.awaited] };
  }

  /** A confirmation or a cancellation, even a refused one, concerns what its command did. */
  confirmedBy({ command, outcome }: Entry, { trains, stations }: Subjects): Named | undefined {
    if (outcome.result.token !== undefined) this.awaited.set(outcome.result.token, { trains, stations });
    const [oldest] = this.awaited.keys();
    if (oldest !== undefined && this.awaited.size > MAX_AWAITED) this.awaited.delete(oldest);
    return typeof command.token === 'string' ? this.awaited.get(command.token) : undefined;
  }

  /** No command says which train a route is for: it is the one that enters it. `state` is that after the entry. */
  routesEntered(entry: Entry, state: RecordedState): [train: string, seqs: number[]][] {
    if (entry.command.type === LINE_LOAD) this.routes.clear();
    this.noteCommand(entry);
    const described: [station: string, circuit: string, train: string][] = [];
    for (const [key, value] of Object.entries(entry.changes)) {
      const [station = '', kind, name = ''] = key.split('/');
      if (kind === 'train' && value !== 'none' && value !== '?') described.push([station, name, value]);
      if (kind !== 'route') continue;
      if (value === 'idle') this.routes.delete(`${station}/${name}`);
      else this.note(`${station}/${name}`, entry.seq);
    }
    return described.flatMap(([station, circuit, train]): [string, number[]][] => {
      const route = state.control(`${station}/locking/${circuit}`);
      const seqs = this.routes.get(`${station}/${route}`);
      return seqs && state.control(`${station}/route/${route}`) === 'occupied' ? [[train, [...seqs]]] : [];
    });
  }

  /** Such as the consent to a departure, or the degraded light of a route that is waiting. */
  private noteCommand({ seq, command: { station, linePoint }, inner }: Entry): void {
    for (const [key, route] of Object.entries(inner)) {
      const owner = /^cleared-for:([\w-]+)\//.exec(key)?.[1];
      if (owner !== undefined && typeof route === 'string') this.note(`${owner}/${route}`, seq);
    }
    if (typeof station !== 'string' || typeof linePoint !== 'string') return;
    for (const route of this.routes.keys()) {
      const isHere = route.startsWith(`${station}/`);
      if (isHere && (route.startsWith(`${station}/${linePoint}-`) || route.endsWith(`-${linePoint}`)))
        this.note(route, seq);
    }
  }

  private note(route: string, seq: number): void {
    const seqs = this.routes.get(route) ?? [];
    if (seqs.at(-1) !== seq && seqs.length < MAX_ENTRIES_PER_ROUTE) seqs.push(seq);
    this.routes.set(route, seqs);
  }
}
