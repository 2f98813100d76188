import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { FACTS } from '../language/terms';
import { joined, text } from '../language/text';
import { formatTime } from '../language/time';
import type { Graph, Restriction, Text } from '../protocol';
import { slowdownText } from '../running/words';
import { useWorkstation } from '../state/workstation';
import type { Frame } from './frame';
import type { Scene } from './scene';
import { clockText, dateAt, type Span } from './time-axis';
import { closureText, GRAPH, RESTRICTION_STATES } from './words';

const LEAST_SIZE = 4;
const CHARACTER_WIDTH = 6;
const ROW = 12;

interface Listed extends Restriction {
  kind: 'closed' | 'slowed';
  line?: number;
  wording: Text;
  short: Text;
}

function useRestrictions({ closures, slowdowns }: Graph, { from, to }: Span): Listed[] {
  const { placeName } = useWorkstation().line;
  return [
    ...slowdowns.map((slowdown): Listed => {
      const { speedKmh, line } = slowdown;
      const short = joined([text(`${speedKmh} km/h`), ...(line ? [FACTS.line(line)] : [])], ', ');
      return { ...slowdown, kind: 'slowed', wording: slowdownText(slowdown), short };
    }),
    ...closures.map((closure): Listed => ({
      ...closure,
      kind: 'closed',
      wording: closureText(closure, placeName),
      short: joined([GRAPH.closure, FACTS.line(closure.line)], ': '),
    })),
  ].filter(({ starts = from, ends = to }) => starts <= to && ends >= from);
}

/** `id` sets these apart from those of another drawing on the page. */
export function Hatchings({ id }: { id: string }): ReactNode {
  return (
    <>
      {[45, -45].map((degrees, index) => (
        <pattern
          key={degrees}
          id={`${id}closed${index + 1}`}
          width={9}
          height={9}
          patternUnits="userSpaceOnUse"
          patternTransform={`rotate(${degrees})`}
        >
          <path className="graph-hatching" d="M4 0v9" />
        </pattern>
      ))}
      <pattern id={`${id}slowed`} width={6} height={6} patternUnits="userSpaceOnUse">
        <circle className="graph-stipple" cx={3} cy={3} r={0.9} />
      </pattern>
    </>
  );
}

export function RestrictionAreas({
  graph,
  frame,
  id,
}: {
  graph: Graph;
  frame: Frame;
  id: string;
}): ReactNode {
  const say = useSay();
  return useRestrictions(graph, frame).map((restriction, index) => {
    const { kind, state, line = 1, starts = frame.from, ends = frame.to, wording, short } = restriction;
    const [x, y] = [Math.max(frame.left - 2, frame.x(starts)), frame.y(restriction.fromMetres)];
    const width = Math.max(LEAST_SIZE, Math.min(frame.right + 2, frame.x(ends)) - x);
    const height = Math.max(LEAST_SIZE, frame.y(restriction.toMetres) - y);
    // Each kind and line has a row of its own, since they often lie over one another.
    const row = kind === 'closed' ? y + line * ROW : y + height + (line - 1) * ROW - 3;
    return (
      <g key={index} className={`graph-area ${kind} ${state}`}>
        <title>{say(wording)}</title>
        <rect
          x={x}
          y={y}
          width={width}
          height={height}
          fill={`url(#${id}${kind}${kind === 'closed' ? line : ''})`}
        />
        {width > say(short).length * CHARACTER_WIDTH && (
          <text x={x + 6} y={row}>
            {say(short)}
          </text>
        )}
      </g>
    );
  });
}

export function RestrictionList({ scene: { graph, span } }: { scene: Scene }): ReactNode {
  const say = useSay();
  const restrictions = useRestrictions(graph, span);
  const zone = graph.timezone;
  const when = (time: number | undefined): string => {
    if (time === undefined) return '…';
    const day = dateAt(time, zone) === dateAt(span.from, zone) ? '' : `${formatTime(time, zone, 'digits')} `;
    return day + say(clockText(time, zone));
  };
  if (restrictions.length === 0) return null;
  return (
    <section className="restriction-list" aria-label={say(GRAPH.restrictions)}>
      <h2>{say(GRAPH.restrictions)}</h2>
      <ul>
        {restrictions.map(({ wording, state, starts, ends, text }, index) => (
          <li key={index}>
            {say(wording)}{' '}
            <span className="muted">
              {starts !== undefined && `${when(starts)} – ${when(ends)}, `}
              {say(RESTRICTION_STATES[state])}
              {text && `: ${text}`}
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}
