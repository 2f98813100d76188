import { stringify } from 'yaml';

const COMMENT_WIDTH = 110;
const ONE_LINE = { collectionStyle: 'flow', lineWidth: 0, version: '1.1' } as const;

export interface DraftPlace {
  readonly code: string;
  readonly name: string;
  readonly km: number;
  readonly plan: 'station' | 'halt';
  readonly control?: 'gate';
  readonly stopId?: string;
  readonly remark?: string;
}

export interface LineDraft {
  readonly area: string;
  readonly name: string;
  readonly timezone: string;
  readonly speed: number;
  readonly places: readonly DraftPlace[];
  /** Paragraphs for the head of the file. */
  readonly comments: readonly string[];
}

export function lineText({ area, name, timezone, speed, places, comments }: LineDraft): string {
  return [
    ...comments.flatMap(commentLines),
    stringify({ format: 1, area, name, timezone }, { lineWidth: 0 }).trimEnd(),
    "# The speed, in km/h, is the lowest, from 100 up, at which the feed's trains keep time.",
    `defaults: ${flow({ block: 'BAcc', speed, protection: 'SCMT' })}`,
    '# A station has two main tracks and two loops; a halt is a stop on the open line.',
    '# A gate, at each end, is worked by its own DM.',
    'places:',
    ...places.map(({ remark, ...place }) => `  - ${flow(place)}${remark ? ` # ${remark}` : ''}`),
    '',
  ].join('\n');
}

function flow(value: object): string {
  return stringify(value, ONE_LINE).trimEnd();
}

function commentLines(paragraph: string): string[] {
  const lines: string[] = [];
  for (const word of paragraph.split(/[\s\p{Cc}]+/u)) {
    const last = lines.pop() ?? '#';
    lines.push(...(last.length + word.length < COMMENT_WIDTH ? [`${last} ${word}`] : [last, `# ${word}`]));
  }
  return lines;
}
