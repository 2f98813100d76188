/** Keeps the last band from being drawn out of all proportion when it holds little. */
const MAX_GROWTH = 4;

export interface Piece {
  kind: 'station' | 'stretch';
  width: number;
}

export type Placed<P extends Piece> = P & { x: number };

/** Breaks the line as a paragraph is broken. A piece wider than `width` gets a band to itself. */
export function wrap<P extends Piece>(pieces: readonly P[], width: number): P[][] {
  const bands: P[][] = [];
  let used = Infinity;
  for (const piece of pieces) {
    if (used + piece.width > width) {
      bands.push([]);
      used = 0;
    }
    bands.at(-1)?.push(piece);
    used += piece.width;
  }
  return bands;
}

/** The least width in which the line takes no more than `count` bands. */
export function narrowestWidth(pieces: readonly Piece[], count: number): number {
  let low = Math.floor(Math.max(...pieces.map(({ width }) => width)));
  let high = Math.ceil(totalWidth(pieces));
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (wrap(pieces, middle).length <= count) high = middle;
    else low = middle + 1;
  }
  return high;
}

/** Bands of about equal content, with the open line lengthened so that each fills `width`. */
export function arrange<P extends Piece>(pieces: readonly P[], width: number): Placed<P>[][] {
  return wrap(pieces, narrowestWidth(pieces, wrap(pieces, width).length)).map((band) => {
    const elastic = totalWidth(band.filter(({ kind }) => kind === 'stretch'));
    const growth = Math.min(MAX_GROWTH, 1 + Math.max(0, width - totalWidth(band)) / Math.max(elastic, 1));
    let x = 0;
    return band.map((piece) => {
      const placed = { ...piece, x, width: piece.kind === 'stretch' ? piece.width * growth : piece.width };
      x += placed.width;
      return placed;
    });
  });
}

function totalWidth(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, { width }) => sum + width, 0);
}
