import { COMMANDS } from '../area/commands';
import type { Line, Station } from '../line/model';
import type { Command } from '../rules/command';
import { train, type Param } from '../rules/params';
import { FIELD_EVENTS } from '../scenarios/field-events';
import type { Scene } from './invariants/scene';

const PAPERWORK = /^(describer|maintenance|message|slowdown|interruption|load|list|consents|shift)\./;

/** Those of the interlocking and the block. Reports, procedures and messages move nothing on the line. */
export const EXPLORED = [...COMMANDS.values()].filter(
  ({ type, params }) => params.train !== train && !PAPERWORK.test(type),
);

/** For a parameter that takes any word: train numbers, seals, minutes. */
const WORDS = ['10231', '10232', '5'];

type Fitted = (station: Station, kinds: ReadonlySet<string>) => boolean;

const having =
  (kind: string): Fitted =>
  (_station, kinds) =>
    kinds.has(kind);
const isRemote: Fitted = ({ control }) => control === 'remote';

function withStretch(isCounted: boolean): Fitted {
  return ({ linePoints }) =>
    [...linePoints.values()].some(({ branch, lineTrack: { stretch, block } }) =>
      isCounted
        ? stretch.blockKind === 'Bca' && branch?.worked !== 'shuttle'
        : stretch.blockKind !== 'Bca' && block.ends.A && block.ends.B,
    );
}

/** The equipment that a command works, beyond what its parameters name. The first match counts. */
const EQUIPMENT: readonly (readonly [RegExp, Fitted])[] = [
  [/^branch\.(request|depart)$/, having('lever-white')],
  [/^branch\./, having('branch-dco')],
  [/^shuttle\./, having('shuttle')],
  [/^rtb\./, having('rtb')],
  [/^stabling\./, having('stabling')],
  [/^code\./, having('code')],
  [/^hand-lock\./, having('hand-lock')],
  [/^route\.request$/, having('request')],
  [/^block\.reset$/, withStretch(true)],
  [/^block\.emergency-consent$/, withStretch(false)],
  [/^(zone\.|key\.|carrello\.|degraded\.flashing$)/, isRemote],
  [/^degraded\.override$/, ({ runningLines }) => runningLines.every(({ track }) => track)],
  [/^permanent-route\./, ({ control }) => control !== 'gate'],
  [
    /^crossing\.(release|restore)$/,
    ({ crossings }) =>
      [...crossings.values()].some(({ circuits }) => circuits.some(({ kind }) => kind === 'track')),
  ],
];

/** What can be said to one PdS, worked out from the commands' own definitions and the field's events. */
export class Vocabulary {
  /** Those for which the PdS has every name that they need. */
  readonly commands: Command[];
  /** Those of them whose equipment it has. */
  readonly applicable: Command[];
  /** Each fault and its repair, grouped by kind. */
  readonly faults: (readonly [string, string])[][];
  private readonly names: readonly string[];
  private readonly values = new Map<Param<unknown>, readonly string[]>();

  constructor(
    private readonly line: Line,
    private readonly station: Station,
    scene: Scene,
  ) {
    const controls = scene.controlsOf(station);
    const kinds = new Set(controls.map(({ kind }) => kind));
    this.names = [...new Set([station.code, ...controls.map(({ name }) => name)])];
    this.commands = EXPLORED.filter(({ params }) =>
      Object.values(params).every((param) => this.valuesOf(param).length > 0),
    );
    this.applicable = this.commands.filter(
      ({ type }) =>
        station.control !== 'unconnected' &&
        (EQUIPMENT.find(([types]) => types.test(type))?.[1](station, kinds) ?? true),
    );
    this.faults = [...FIELD_EVENTS.keys()]
      .flatMap((type) => /^(.+)\.fail$/.exec(type)?.[1] ?? [])
      .map((kind) =>
        controls
          .filter((control) => control.kind === kind)
          .map(({ name }) => `${station.code} ${name}`.trimEnd())
          .map((where) => [`${kind}.fail ${where}`, `${kind}.repair ${where}`] as const),
      )
      .filter((faults) => faults.length > 0);
  }

  valuesOf(param: Param<unknown>): readonly string[] {
    let values = this.values.get(param);
    if (!values) this.values.set(param, (values = param.values ?? this.discover(param)));
    return values;
  }

  private discover({ find, schema }: Param<unknown>): string[] {
    const finds = (name: string): boolean => find(name, this.line, this.station) !== undefined;
    const takesAnyWord = finds('?');
    return (takesAnyWord ? WORDS : this.names).filter(
      (name) => finds(name) && schema.safeParse(name).success,
    );
  }
}
