import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import type { Actor, LineSummary, Text } from '../protocol';
import { useAreas } from '../server/areas';
import { GRANT } from './words';

/** The names of the PdS of some areas, or of all, by code. */
export function stationsIn(lines: readonly LineSummary[], areas?: readonly string[]): Map<string, string> {
  const covered = lines.filter(({ area }) => areas?.includes(area) ?? true);
  return new Map(covered.flatMap(({ stations }) => stations.map(({ code, name }) => [code, name])));
}

/** A code that no served area has gives no right at all, and is most likely a slip. */
export function Jurisdiction({
  actor: { areas, stations, train },
  lines,
}: {
  actor: Actor;
  lines: readonly LineSummary[];
}): ReactNode {
  const say = useSay();
  const served = useAreas();
  // A training area may run a line of its own, which is not among `lines`.
  const isTraining = served.some(({ area, training }) => training && areas?.includes(area));
  return (
    <span className="admin-codes">
      <Codes
        every={GRANT.everyArea}
        codes={areas}
        names={new Map(served.map(({ area, name }) => [area, name]))}
      />
      {stations && (
        <>
          <span aria-hidden>›</span>
          <Codes
            every={GRANT.everyStation}
            codes={stations}
            names={isTraining ? undefined : stationsIn(lines, areas)}
          />
        </>
      )}
      {train && <span>› {say(GRANT.onTrain(train))}</span>}
    </span>
  );
}

function Codes({
  every,
  codes,
  names,
}: {
  every: Text;
  codes?: readonly string[];
  names?: ReadonlyMap<string, string>;
}): ReactNode {
  const say = useSay();
  if (!codes) return <span className="muted">{say(every)}</span>;
  return codes.map((code) =>
    names && !names.has(code) ? (
      <span key={code} className="admin-code admin-caution">
        ⚠ {code}: {say(GRANT.notServed)}
      </span>
    ) : (
      <span key={code} className="admin-code" title={names?.get(code)}>
        {code}
      </span>
    ),
  );
}
