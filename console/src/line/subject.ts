/** Something on the line that can be selected. A station's `name` is its code. */
export interface Subject {
  kind:
    | 'station'
    | 'linePoint'
    | 'signal'
    | 'point'
    | 'crossing'
    | 'track'
    | 'throat'
    | 'section'
    | 'shoe'
    | 'rockfall'
    | 'slowdown';
  station: string;
  name: string;
}

export function subjectId({ kind, station, name }: Subject): string {
  return `${station}/${kind}/${name}`;
}

export function sameSubject(first: Subject | undefined, second: Subject): boolean {
  return first?.kind === second.kind && first.station === second.station && first.name === second.name;
}
