import { regimesOf } from '../line/families';
import type { Line } from '../line/model';
import { REGIMES } from '../protocol/names';
import type { Verdict } from '../protocol/outcome';
import type { Scene } from './invariants/scene';
import { EXPLORED } from './vocabulary';

/** The lights that only a deep state shows. */
const LIGHTS = new Set(['degraded', 'blue', 'c-light', 'c-light-rear', 'letter']);

export interface Reach {
  readonly regimes: { readonly reached: string[]; readonly missed: string[] };
  readonly commands: {
    /** How often each was. */
    readonly accepted: Record<string, number>;
    readonly onlyRefused: string[];
    readonly notTried: string[];
    /** The line lacks their equipment. */
    readonly notApplicable: string[];
  };
  /** How often each was lit, as `degraded flashing`. */
  readonly lights: Record<string, number>;
}

/** What an exploration has got to, over all its episodes. */
export class Coverage {
  private readonly regimes = new Map<string, number>();
  private readonly accepted = new Map<string, number>();
  private readonly tried = new Set<string>();
  private readonly lights = new Map<string, number>();

  readonly onAnswer = (type: string, { status }: Verdict): void => {
    this.tried.add(type);
    // The others are counted when they take effect, which may be at a later confirmation.
    if (type === 'command.confirm' && status === 'accepted') count(this.accepted, type);
  };

  readonly onMoment = (scene: Scene): void => {
    const { moment, line, deed, changes } = scene;
    if (moment === 1)
      for (const station of line.stations.values()) count(this.regimes, scene.value('regime', station));
    if (deed?.status === 'accepted') count(this.accepted, deed.type);
    for (const { kind, value } of changes) {
      if (kind === 'regime') count(this.regimes, value);
      if (LIGHTS.has(kind) && value !== 'off') count(this.lights, value === 'on' ? kind : `${kind} ${value}`);
    }
  };

  timesAccepted(type: string): number {
    return this.accepted.get(type) ?? 0;
  }

  timesEntered(regime: string): number {
    return this.regimes.get(regime) ?? 0;
  }

  reach(line: Line, applicable: ReadonlySet<string>): Reach {
    const possible = new Set([...line.stations.values()].flatMap(regimesOf));
    const never = EXPLORED.map(({ type }) => type).filter((type) => !this.accepted.has(type));
    const missed = never.filter((type) => applicable.has(type));
    return {
      regimes: {
        reached: REGIMES.filter((regime) => this.regimes.has(regime)),
        missed: REGIMES.filter((regime) => possible.has(regime) && !this.regimes.has(regime)),
      },
      commands: {
        accepted: sorted(this.accepted),
        onlyRefused: missed.filter((type) => this.tried.has(type)),
        notTried: missed.filter((type) => !this.tried.has(type)),
        notApplicable: never.filter((type) => !applicable.has(type)),
      },
      lights: sorted(this.lights),
    };
  }
}

function count(counts: Map<string, number>, name: string): void {
  counts.set(name, (counts.get(name) ?? 0) + 1);
}

function sorted(counts: ReadonlyMap<string, number>): Record<string, number> {
  return Object.fromEntries([...counts].sort(([one], [other]) => (one < other ? -1 : 1)));
}
