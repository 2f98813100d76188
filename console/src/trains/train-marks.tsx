import type { ReactNode } from 'react';
import { MarkGlyph } from '../diagram/mark-glyphs';
import { useSay } from '../language/language';
import { MARKS } from '../language/trains';
import { useMarks } from './use-train';

/** The marks of the diagram, for a line of text. */
export function TrainMarks({ train }: { train: string }): ReactNode {
  const say = useSay();
  return useMarks(train).map((mark) => (
    <svg key={mark} className="inline-mark" viewBox="-9 -9 18 18" role="img" aria-label={say(MARKS[mark])}>
      <title>{say(MARKS[mark])}</title>
      <MarkGlyph mark={mark} />
    </svg>
  ));
}
