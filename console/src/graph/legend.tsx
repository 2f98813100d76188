import { useId, type ReactNode } from 'react';
import { useSay } from '../language/language';
import { TRAIN_KINDS } from '../language/terms';
import type { Text } from '../protocol';
import { Hatchings } from './restrictions';
import { DIAMOND } from './sheet';
import { GRAPH } from './words';

const SAMPLE = 'M1 8H33';

export function Legend(): ReactNode {
  const [say, id] = [useSay(), useId()];
  const item = (title: Text, className: string, sample: ReactNode): ReactNode => (
    <li key={className}>
      <svg viewBox="0 0 34 16" aria-hidden>
        <g className={className}>{sample}</g>
      </svg>
      {say(title)}
    </li>
  );
  const area = (fill: string): ReactNode => <rect x={1} y={1} width={32} height={14} fill={fill} />;
  return (
    <ul className="graph-legend" aria-label={say(GRAPH.legend)}>
      {(['planned', 'actual', 'forecast', 'trial'] as const).map((kind) =>
        item(GRAPH[kind], `graph-stroke ${kind}`, <path d={SAMPLE} />),
      )}
      {item(
        GRAPH.otherLine,
        'actual graph-stroke',
        <>
          <Hatchings id={id} />
          <path d={SAMPLE} />
          <path className="other-line" d={SAMPLE} />
        </>,
      )}
      {item(GRAPH.conflict, 'conflict-mark', <path d={DIAMOND} transform="translate(24 8)" />)}
      {item(GRAPH.closure, 'graph-area closed', area(`url(#${id}closed1)`))}
      {item(GRAPH.slowdown, 'graph-area slowed', area(`url(#${id}slowed)`))}
      {item(GRAPH.toCome, 'graph-area closed planned', area('none'))}
      {(['stopping', 'fast', 'freight'] as const).map((kind) => (
        <li key={kind} className={`graph-train ${kind}`}>
          {say(TRAIN_KINDS[kind])}
        </li>
      ))}
    </ul>
  );
}
