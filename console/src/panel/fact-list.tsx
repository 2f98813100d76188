import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { stateText } from '../language/states';
import { FACTS } from '../language/terms';
import type { Subject } from '../line/subject';
import type { Scene } from '../offers/scene';
import type { Text } from '../protocol';
import { useControl } from '../state/workstation';
import { factsOf, type Fact } from './facts';
import { Clause } from './reasons';
import { WhyNot } from './why-not';
import { DESK } from './words';

interface Props {
  subject: Subject;
  scene: Scene;
}

export function FactList({ subject, scene }: Props): ReactNode {
  return (
    <Facts facts={factsOf(subject, scene)}>
      <RepairNeeds subject={subject} scene={scene} />
    </Facts>
  );
}

/** What is out of the ordinary comes first, and what is at rest is folded away. */
export function Facts({
  facts,
  children,
}: {
  facts: readonly Fact<string>[];
  children?: ReactNode;
}): ReactNode {
  const say = useSay();
  const that = (...standings: Fact['standing'][]): Fact<string>[] =>
    facts.filter(({ standing }) => standings.includes(standing));
  const rows = (list: Fact<string>[]): ReactNode =>
    list.map(({ label, value, clause, standing }, index) => (
      <div key={index} className={standing}>
        <dt>{say(label)}</dt>{' '}
        <dd>
          {say(value)} <Clause clause={clause} />
        </dd>
      </div>
    ));
  const resting = that('resting');
  return (
    // It scrolls, so the keyboard must be able to reach it.
    <div className="facts picture" role="group" aria-label={say(DESK.state)} tabIndex={0}>
      <dl>
        {rows([...that('urgent', 'unusual'), ...that(undefined)])}
        {children}
      </dl>
      {resting.length > 0 && (
        <details>
          <summary>{say(FACTS.atRest(resting.length))}</summary>
          <dl>{rows(resting)}</dl>
        </details>
      )}
      <WhyNot />
    </div>
  );
}

/** What must be stabilised before the element is worked on (6.2.1). */
function RepairNeeds({ subject, scene: { station, line } }: Props): ReactNode {
  const say = useSay();
  const kind = ['track', 'throat', 'section'].includes(subject.kind) ? 'circuit' : subject.kind;
  const repair = station.repairs.find((each) => each.kind === kind && each.name === subject.name);
  const zones = station.control === 'remote' ? (repair?.zones ?? []) : [];
  const linePoints = repair?.linePoints ?? [];
  if (zones.length + linePoints.length === 0) return null;
  return (
    <div className="repair">
      <dt>{say(FACTS.repair)}</dt>{' '}
      {zones.map((name) => (
        <Need key={name} kind="zone" station={station.code} name={name} label={FACTS.repairZone(name)} />
      ))}
      {linePoints.map((end) => (
        <Need
          key={`${end.station} ${end.name}`}
          kind="line"
          {...end}
          label={FACTS.repairLine(`${line.placeName(end.station)} ${end.name}`)}
        />
      ))}
    </div>
  );
}

function Need({
  kind,
  station,
  name,
  label,
}: {
  kind: 'zone' | 'line';
  station: string;
  name: string;
  label: Text;
}): ReactNode {
  const say = useSay();
  const state = useControl(station, kind, name);
  return (
    <dd className={state === 'stabilised' ? 'met' : undefined}>
      {say(label)} ({say(stateText(kind, state))})
    </dd>
  );
}
