import { useMemo, type ReactNode } from 'react';
import { Decoration, type Decorate } from '../diagram/decoration';
import { subjectId } from '../line/subject';
import type { FieldFault } from '../protocol';
import { useWorkstation } from '../state/workstation';
import { subjectOf } from './subjects';

const BOLT = 'M1.5-6L-4 1h3.2L-1.5 6L4-1H.8z';

function Bolt(): ReactNode {
  return (
    <>
      <circle r={8} />
      <path d={BOLT} />
    </>
  );
}

export function FaultIcon(): ReactNode {
  return (
    <svg className="fault-mark" viewBox="-9 -9 18 18" aria-hidden>
      <Bolt />
    </svg>
  );
}

/** Marks the faulty elements of the diagram within. */
export function FaultMarks({
  faults,
  children,
}: {
  faults: readonly FieldFault[];
  children: ReactNode;
}): ReactNode {
  const { line } = useWorkstation();
  // As text, so that reading the same list again draws nothing again.
  const ids = faults.map((fault) => subjectId(subjectOf(fault, line))).join('\n');
  const decorate = useMemo((): Decorate => {
    const marked = new Set(ids.split('\n'));
    return function mark(subject, box) {
      return (
        marked.has(subjectId(subject)) && (
          <g className="fault-mark" aria-hidden>
            <rect rx={4} {...box} />
            <g transform={`translate(${box.x - 6} ${box.y + 3})`}>
              <Bolt />
            </g>
          </g>
        )
      );
    };
  }, [ids]);
  return <Decoration value={decorate}>{children}</Decoration>;
}
