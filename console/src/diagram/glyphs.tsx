// The symbols of the diagram, each drawn about its own origin. The legend shows these same ones.
import type { ReactNode } from 'react';
import type { Side } from '../protocol';
import type { Position } from './geometry/measures';
import type { RailState } from './rail-state';

const facing = (heading: Side): string => (heading === 'A' ? 'rotate(180)' : '');

/** A carrello's path is hollow. */
export function RailGlyph({ state, path }: { state: RailState; path: string }): ReactNode {
  return (
    <>
      <path className={`rail ${state}`} d={path} />
      {state.startsWith('carrello') && <path className="core" d={path} />}
    </>
  );
}

/** Hatching under the rails of an excluded zone, fenced in once its key is out. */
export function ZoneGlyph({ path, stabilised }: { path: string; stabilised: boolean }): ReactNode {
  return (
    <g className="zone">
      {stabilised && <path className="fence" d={path} />}
      {stabilised && <path className="inside" d={path} />}
      <path className="hatching" d={path} />
    </g>
  );
}

/** Brackets round a track whose independence is confirmed, broken while that is not proved. */
export function StablingGlyph({
  from,
  to,
  state,
}: {
  from: Position;
  to: Position;
  state: string;
}): ReactNode {
  return (
    <path
      className={`stabling ${state}`}
      d={`M${from.x + 4} ${from.y - 6}h-4v12h4M${to.x - 4} ${to.y - 6}h4v12h-4`}
    />
  );
}

export function KeyGlyph(): ReactNode {
  return (
    <g className="hand-key">
      <rect x={-10} y={-6.5} width={20} height={13} rx={3} />
      <path d="M-2 0a2.7 2.7 0 1 0 0 0.01H7.5v4M4 0v3" />
    </g>
  );
}

const GREEN = { className: 'lamp green', d: 'M-2 -7L12 0L-2 7z' };
const YELLOW = { className: 'lamp yellow', d: 'M-1 -5.5L10 0L-1 5.5z' };

interface SignalProps {
  aspect: string;
  heading: Side;
  waiting?: boolean;
  /** Its lamps are not proved, so it may be dark. */
  failed?: boolean;
  /** Its mast reaches the rail on its right, so that between two tracks it is plain which it governs. */
  rooted?: boolean;
}

/** A disc at stop and an arrowhead when clear, hollow with a yellow: they differ without their colours. */
export function SignalGlyph({ aspect, heading, waiting, failed, rooted }: SignalProps): ReactNode {
  const clear = aspect !== 'red' && aspect !== 'unknown';
  return (
    <g transform={facing(heading)}>
      <path className="mast" d={rooted ? 'M-11 13V0H0' : 'M-11 -4.5v9m0 -4.5h11'} />
      {clear ? (
        <path {...(aspect.includes('yellow') ? YELLOW : GREEN)} />
      ) : (
        <circle className={`lamp ${aspect}`} cx={4} r={5.5} />
      )}
      {failed && <path className="lamp-failed" d="M-3 -7L11 7M-3 7L11 -7" />}
      {waiting && <circle className="waiting" cx={4} r={8.5} />}
    </g>
  );
}

/** The block's direction, or a cross where the line is out of service, boxed once that is stabilised. */
export function BlockGlyph({
  heading,
  closed,
  stabilised = false,
  reversed = false,
}: {
  heading: Side | undefined;
  closed: boolean;
  stabilised?: boolean;
  reversed?: boolean;
}): ReactNode {
  if (stabilised) return <path className="closure stabilised" d="M-7 -7h14v14h-14zL7 7M-7 7L7 -7" />;
  if (closed) return <path className="closure" d="M-6 -6L6 6M-6 6L6 -6" />;
  if (!heading) return null;
  return (
    <path
      className={reversed ? 'direction reversed' : 'direction'}
      transform={facing(heading)}
      d={reversed ? 'M-9 -6L0 0L-9 6zM0 -6L9 0L0 6z' : 'M-4 -5.5L6 0L-4 5.5z'}
    />
  );
}

/** A road across the tracks. Its barriers lie along it when open and across it when closed. */
export function CrossingGlyph({ state, reach }: { state: string; reach: number }): ReactNode {
  const barrier = { open: 'M-7 0v9', closing: 'M-7 0l11 7' }[state] ?? 'M-8 0h16';
  return (
    <g className={`crossing ${state}`}>
      <rect className="road" x={-5} y={-reach} width={10} height={2 * reach} />
      <path className="barrier" d={barrier} transform={`translate(0 ${reach - 8})`} />
      <path className="barrier" d={barrier} transform={`rotate(180) translate(0 ${reach - 8})`} />
    </g>
  );
}

/** The end of a rail that runs towards `side`. */
export function BufferGlyph({ side }: { side: Side }): ReactNode {
  return <path className="buffer" transform={facing(side)} d="M4 -6H0V6H4" />;
}

/** Solid on the rail when closed, and otherwise hollow; lifted off it when open. */
export function ShoeGlyph({ state }: { state: string }): ReactNode {
  return (
    <path className={`shoe ${state}`} d={state === 'open' ? 'M-5 -13L0 -5L5 -13z' : 'M-6 4L0 -7L6 4z'} />
  );
}

/** Stones on a slope. */
export function RockfallGlyph({ state }: { state: string }): ReactNode {
  return (
    <g className={`rockfall ${state}`}>
      <path d="M-8 6V-7L1 6z" />
      <circle cx={1} cy={-3} r={2} />
      <circle cx={6} cy={3} r={2.6} />
    </g>
  );
}
