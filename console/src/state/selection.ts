import type { RouteLayout } from '../line/line-index';
import { sameSubject, type Subject } from '../line/subject';
import { Observable } from './observable';

export interface Selection {
  subject: Subject;
  /** The routes that a second click can set. */
  routes: readonly RouteLayout[];
}

/** The route that a click on `end` would set. */
export function routeEndingAt(selection: Selection | null, end: Subject): RouteLayout | undefined {
  if (selection?.subject.station !== end.station) return undefined;
  if (end.kind !== 'track' && end.kind !== 'linePoint') return undefined;
  return selection.routes.find(({ to }) => to === end.name);
}

/** What the operator has picked, and the start-then-end gesture that sets a route. */
export class Selector {
  readonly selection = new Observable<Selection | null>(null);
  /** A train is selected in place of an element, never with one. */
  readonly train = new Observable<string | null>(null);
  /** Counts what is picked, so that the diagram shows it even if it was selected already. */
  readonly picks = new Observable(0);
  readonly preview = new Observable<RouteLayout | null>(null);

  constructor(
    private readonly routesFrom: (start: Subject) => readonly RouteLayout[],
    private readonly setRoute: (station: string, route: string) => void,
  ) {}

  activate(subject: Subject): void {
    const selection = this.selection.get();
    const route = routeEndingAt(selection, subject);
    if (route) this.choose(route);
    else if (selection?.routes.length && sameSubject(selection.subject, subject)) this.clear();
    else this.show({ subject, routes: this.routesFrom(subject) });
  }

  /** The start stays selected, so that the panel shows what its signal waits for. */
  choose(route: RouteLayout): void {
    const selection = this.selection.get();
    if (!selection) return;
    this.inspect(selection.subject);
    this.setRoute(selection.subject.station, route.name);
  }

  /** Selects without starting a route. */
  inspect(subject: Subject): void {
    this.show({ subject, routes: [] });
  }

  inspectTrain(number: string): void {
    this.show(null, number);
  }

  /** Keeps the selection, but a second click no longer sets a route. */
  abandonRoute(): void {
    const selection = this.selection.get();
    if (selection) this.inspect(selection.subject);
  }

  hover(subject: Subject | null): void {
    this.preview.set((subject && routeEndingAt(this.selection.get(), subject)) ?? null);
  }

  clear(): void {
    this.show(null);
  }

  private show(selection: Selection | null, train: string | null = null): void {
    this.train.set(train);
    this.preview.set(null);
    this.selection.set(selection);
    if (selection || train !== null) this.picks.set(this.picks.get() + 1);
  }
}
