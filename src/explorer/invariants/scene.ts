import { present } from '../../line/graph';
import type { Line, Station, Subject } from '../../line/model';
import type { Controls } from '../../protocol/controls';
import type { Verdict } from '../../protocol/outcome';
import { Control } from './control';

/** The simulated yard as it really stands, whatever the centre believes. */
export interface Field {
  readonly indication: (key: string) => string | undefined;
  readonly link: (station: Station) => 'live' | 'cut' | 'silent';
}

/** A command that reached the rules. One that was confirmed stands here in place of its confirmation. */
export interface Deed {
  readonly type: string;
  readonly role: string;
  /** Every role that may give it in some regime. */
  readonly roles: readonly string[];
  readonly params: Readonly<Record<string, string>>;
  readonly status: Verdict['status'];
  /** For a confirmed command: whether its own giver confirmed it, and in the time allowed. */
  readonly confirmed?: { readonly bySamePerson: boolean; readonly inTime: boolean };
  /** Whether the record shows any change of the rules' own state. */
  readonly leftATrace: boolean;
}

/** The outputs that say more than the control of the same key. */
const ORDERS = /^[^/]+\/(point|crossing)\//;
const NOTHING: readonly Control[] = [];

/**
 * All that the invariants may see of an area, from one moment to the next. A moment is a time at which the
 * centre and the field have nothing more to say to each other.
 */
export class Scene {
  now = 0;
  /** What this moment has brought. */
  deed?: Deed;
  changes: Control[] = [];
  /** The controls that changed, or whose element was ordered or reported. */
  readonly stirred = new Set<Control>();
  readonly lost = new Set<Station>();
  private count = 0;
  private readonly byKey = new Map<string, Control>();
  /** Each subject's controls by kind. Finding it by identity is quicker than by its id. */
  private readonly bySubject = new Map<Subject, Map<string, Control> | undefined>();
  private readonly byId = new Map<string, Map<string, Control>>();
  private readonly byStation = new Map<Station, Control[]>();
  private readonly incoming = new Map<Control, string>();
  private readonly reports = new Map<string, string>();

  constructor(
    readonly line: Line,
    readonly field: Field,
  ) {
    for (const station of line.stations.values()) this.byStation.set(station, []);
  }

  get moment(): number {
    return this.count;
  }

  /** An output's kind is `output:point` or `output:crossing`. */
  control(kind: string, subject: Subject): Control {
    return this.find(kind, subject) ?? present<Control>(undefined, `the control ${kind} of ${subject.id}`);
  }

  find(kind: string, subject: Subject): Control | undefined {
    let own = this.bySubject.get(subject);
    if (!own) this.bySubject.set(subject, (own = this.byId.get(subject.id)));
    return own?.get(kind);
  }

  value(kind: string, subject: Subject): string {
    return this.control(kind, subject).value;
  }

  controlsOf(station: Station): readonly Control[] {
    return this.byStation.get(station) ?? [];
  }

  /** Whether a circuit reads free, or reads occupied only because a rule forces it to. */
  isEmpty({ key, value }: Control): boolean {
    return value === 'free' || (value === 'occupied' && this.reports.get(key) === 'free');
  }

  /** The controls of one kind that have changed at this moment, each with its element. */
  changed<E>(kind: string, elements: (station: Station) => ReadonlyMap<string, E>): [Control, E][] {
    return this.changesOf(kind).flatMap((control): [Control, E][] => {
      const element = elements(control.station).get(control.name);
      return element === undefined ? [] : [[control, element]];
    });
  }

  changesOf(kind: string): readonly Control[] {
    const isOfKind = (control: Control): boolean => control.kind === kind;
    return this.changes.some(isOfKind) ? this.changes.filter(isOfKind) : NOTHING;
  }

  /** Whether such a command has taken effect at this moment. */
  did(type: string): boolean {
    return this.deed?.type === type && this.deed.status === 'accepted';
  }

  hear(controls: Controls, outputs: Controls, indications: Controls = {}): void {
    for (const key in controls) this.note('', key, controls[key] ?? '');
    for (const key in outputs) {
      if (!ORDERS.test(key)) continue;
      this.note('output:', key, outputs[key] ?? '');
      this.stir(key);
    }
    for (const key in indications) {
      this.reports.set(key, indications[key] ?? '');
      this.stir(key);
    }
  }

  /** Makes a moment of what has been heard. */
  open(now: number): void {
    this.now = now;
    this.count++;
    const command = this.deed?.status === 'accepted' ? this.deed.type : undefined;
    for (const [control, value] of this.incoming) {
      if (value === control.value) continue;
      control.change(value, now, this.count, command);
      this.changes.push(control);
      this.stirred.add(control);
    }
  }

  close(): void {
    this.deed = undefined;
    if (this.incoming.size + this.stirred.size + this.lost.size === 0) return;
    for (const control of this.changes) control.before = control.value;
    this.changes = [];
    this.incoming.clear();
    this.stirred.clear();
    this.lost.clear();
  }

  private stir(key: string): void {
    const control = this.byKey.get(key);
    if (control) this.stirred.add(control);
  }

  private note(prefix: string, key: string, value: string): void {
    const known = this.byKey.get(prefix + key);
    if (known && this.count > 0) this.incoming.set(known, value);
    // An area starts with everything unknown, and what it first learns is no change.
    else if (known) known.before = known.value = value;
    else this.add(prefix, key, value);
  }

  private add(prefix: string, key: string, value: string): void {
    const [code = '', kind = '', name = ''] = key.split('/');
    const station = this.line.stations.get(code);
    if (!station) return;
    const control = new Control(prefix + key, prefix + kind, station, name, value);
    const id = name ? `${code}/${name}` : station.id;
    this.byId.set(id, (this.byId.get(id) ?? new Map<string, Control>()).set(control.kind, control));
    this.byKey.set(control.key, control);
    this.byStation.get(station)?.push(control);
  }
}
