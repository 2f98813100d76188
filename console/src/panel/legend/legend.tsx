import { useState, type ReactNode } from 'react';
import { Flags, flagWidth } from '../../diagram/flag-glyphs';
import { useSay, type Say } from '../../language/language';
import { text } from '../../language/text';
import { WORDS } from '../../language/words';
import type { Text } from '../../protocol';
import { detailSymbols } from './detail-symbols';
import { BRANCH_LABELS, LINE_POINT_LABELS, STATION_LABELS, type Label } from './labels';
import { FAULT_SYMBOLS, LIGHT_AND_WORK_SYMBOLS, TRACK_SYMBOLS, type Entry } from './symbols';
import { RUNNING_SYMBOLS, trainSymbols } from './train-symbols';

interface Page {
  title: Text;
  /** Of each symbol, in the diagram's units. */
  width: number;
  entries: (say: Say) => readonly Entry[];
}

function labelPage(title: Text, labels: readonly Label[]): Page {
  const entries = (say: Say): Entry[] =>
    labels.map(([label, tone, meaning]) => {
      const flag = { label: say(label), tone };
      return [
        <g transform={`translate(${-flagWidth(flag) / 2})`}>
          <Flags flags={[flag]} side="B" />
        </g>,
        meaning,
      ];
    });
  return { title, width: 96, entries };
}

const FIRST_PAGE: Page = { title: text('Track', 'Binari'), width: 58, entries: () => TRACK_SYMBOLS };
const PAGES: readonly Page[] = [
  FIRST_PAGE,
  { title: text('Lights and works', 'Luci e lavori'), width: 58, entries: () => LIGHT_AND_WORK_SYMBOLS },
  { title: text('Trains', 'Treni'), width: 96, entries: trainSymbols },
  { title: text('Notices', 'Avvisi'), width: 58, entries: () => RUNNING_SYMBOLS },
  { title: text('Faults', 'Guasti'), width: 58, entries: () => FAULT_SYMBOLS },
  labelPage(text('PdS'), STATION_LABELS),
  labelPage(text('Line points', 'Punti di linea'), LINE_POINT_LABELS),
  labelPage(text('Branches', 'Diramate'), BRANCH_LABELS),
  { title: text('Strip', 'Striscia'), width: 58, entries: detailSymbols },
];

export function Legend(): ReactNode {
  const say = useSay();
  const [page, setPage] = useState(FIRST_PAGE);
  const { width } = page;
  return (
    <section className="pane legend" aria-label={say(WORDS.legend)}>
      <header className="tabs">
        <h2>{say(WORDS.legend)}</h2>
        {PAGES.map((each) => (
          <button
            key={each.title.en}
            type="button"
            aria-pressed={each === page}
            onClick={() => setPage(each)}
          >
            {say(each.title)}
          </button>
        ))}
      </header>
      <ul className="pane-body" tabIndex={0}>
        {page.entries(say).map(([symbol, meaning]) => (
          <li key={meaning.en}>
            <svg viewBox={`${-width / 2} -11 ${width} 22`} aria-hidden>
              {symbol}
            </svg>
            {say(meaning)}
          </li>
        ))}
      </ul>
    </section>
  );
}
