import { COMMANDS } from '../area/commands';
import { present } from '../line/graph';
import type { Element, Station } from '../line/model';
import { ROLES, type Role } from '../protocol/actor';
import type { Command } from '../rules/command';
import type { Action, CommandStep } from '../scenarios/steps';
import type { Yard } from '../simulator/yard';
import type { Coverage } from './coverage';
import type { Scene } from './invariants/scene';
import { STAFFED, UNATTENDED } from './invariants/terms';
import type { Random } from './random';
import type { Vocabulary } from './vocabulary';

export type Actions = Generator<Action, void, undefined>;
/** A short story. It reads the scene as it goes, and carries on whatever the answers were. */
export type Recipe = (stage: Stage, station: Station) => Actions;

export interface Person {
  readonly role: Role;
  readonly person?: string;
}

const PEOPLE = ROLES.filter((role) => role !== 'field');
const COLLEAGUE = '-2';
const WAITS_IN_SECONDS = [1, 2, 5, 10, 20, 29, 31, 61, 120, 181, 290, 301, 700];

/** The few neighbouring PdS that the stories keep to for a while, and the means to word an action there. */
export class Stage {
  /** How many recipes are waiting for an interlude to end. */
  depth = 0;
  /** What was last named at each PdS, by parameter. Naming it again is what makes commands meet. */
  private readonly topics = new Map<Station, Record<string, string>>();
  private lastPerson: Person = { role: 'dco' };

  constructor(
    readonly random: Random,
    readonly coverage: Coverage,
    readonly scene: Scene,
    readonly yard: Yard,
    readonly stations: readonly Station[],
    readonly vocabularyOf: (station: Station) => Vocabulary,
    /** Something else that happens while a recipe holds its state. */
    readonly interlude: (station: Station) => Actions,
  ) {}

  /** Parameters that are not given are chosen. So is the person, who is usually the right one. */
  give(type: string, station: Station, given: Record<string, string> = {}, by?: Person | Role): CommandStep {
    const command = present(COMMANDS.get(type), `command ${type}`);
    const topic = this.mention(station, given);
    const words = [type];
    for (const [name, param] of Object.entries(command.params)) {
      if (param.optional && this.random.chance(0.5)) continue;
      const values = this.vocabularyOf(station).valuesOf(param);
      const last = topic[name] ?? '';
      const keeps = name in given || (values.includes(last) && this.random.chance(param.values ? 0.3 : 0.7));
      topic[name] = keeps ? last : this.random.pick(values);
      words.push(param.optional ? `${name}=${topic[name]}` : topic[name]);
    }
    this.lastPerson = typeof by === 'string' ? { role: by } : (by ?? this.personFor(command, station));
    return this.say(this.lastPerson, words.join(' '));
  }

  /** A command whose parameter is a line point. */
  at(type: string, { station, name }: Element, by?: Person | Role): CommandStep {
    return this.give(type, station, { linePoint: name }, by);
  }

  say({ role, person }: Person, text: string): CommandStep {
    return { kind: 'command', role, person, text, confirm: true, settle: this.settles() };
  }

  field(text: string): Action {
    return { kind: 'field', text, settle: this.settles() };
  }

  circuit(event: 'occupy' | 'clear', { station, name }: Element): Action {
    this.mention(station, { circuit: name });
    return this.field(`circuit.${event} ${station.code} ${name}`);
  }

  wait(seconds = this.random.pick(WAITS_IN_SECONDS)): Action {
    return { kind: 'wait', text: `${seconds}s`, durationMs: seconds * 1000, settle: this.settles() };
  }

  mention(station: Station, names: Record<string, string>): Record<string, string> {
    let topic = this.topics.get(station);
    if (!topic) this.topics.set(station, (topic = {}));
    return Object.assign(topic, names);
  }

  /** The element that was last named, more often than not. */
  choose<E extends Element>(
    station: Station,
    param: string,
    elements: ReadonlyMap<string, E>,
  ): E | undefined {
    const last = elements.get(this.topics.get(station)?.[param] ?? '');
    return last && this.random.chance(0.5) ? last : this.random.pickAny(elements.values());
  }

  regime(station: Station): string {
    return this.scene.value('regime', station);
  }

  someone(roles: readonly Role[] = PEOPLE): Person {
    const role = this.random.pick(roles);
    return this.random.chance(0.2) ? { role, person: role + COLLEAGUE } : { role };
  }

  /** From the name that a control shows. */
  named(name: string): Person {
    const role = PEOPLE.find((each) => each === name.replace(COLLEAGUE, '')) ?? 'maintainer';
    return role === name ? { role } : { role, person: name };
  }

  private personFor({ roles }: Command, station: Station): Person {
    const { random, lastPerson } = this;
    if (random.chance(0.02)) return this.someone();
    if (random.chance(0.06)) return this.someone(roles);
    if (!roles.includes('dco') || !roles.includes('dm')) {
      return roles.includes(lastPerson.role) && random.chance(0.8) ? lastPerson : this.someone(roles);
    }
    const regime = this.regime(station);
    const isDms =
      STAFFED.includes(regime) || UNATTENDED.includes(regime) || (regime === 'J-DL' && random.chance(0.3));
    return { role: isDms ? 'dm' : 'dco' };
  }

  private settles(): boolean {
    return this.random.chance(0.8);
  }
}
