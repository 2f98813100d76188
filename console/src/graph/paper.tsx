import { useEffect, useState, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import { language, useSay } from '../language/language';
import { formatTime } from '../language/time';
import { WORDS } from '../language/words';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { Legend } from './legend';
import { RestrictionList } from './restrictions';
import type { Scene } from './scene';
import { Sheet } from './sheet';
import { clockText } from './time-axis';
import type { View } from './view';
import { GRAPH } from './words';

/** In the proportions of what an A4 leaves under the title, with room for the legend and a few notes. */
const PAPER = { width: 1200, height: 680 };

/** What is in sight, laid out again for the page while the browser prints. */
export function Paper({ scene, view }: { scene: Scene; view: View }): ReactNode {
  const { line, link } = useWorkstation();
  const [say, current] = [useSay(), useValue(language)];
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('beforeprint', () => flushSync(() => setPrinting(true)), listening);
    addEventListener('afterprint', () => setPrinting(false), listening);
    return () => listening.abort();
  }, []);
  if (!isPrinting) return null;
  const { graph, span } = scene;
  const moment = (time: number): string =>
    `${formatTime(time, graph.timezone, 'date', current)} ${say(clockText(time, graph.timezone))}`;
  return createPortal(
    <article className="graph-paper">
      <header>
        <h1>
          {say(GRAPH.title)} · {line.layout.name}
          {link.description.get()?.field === 'simulated' && ` · ${say(WORDS.simulated)}`}
        </h1>
        <p>
          {moment(span.from)} – {moment(span.to)} ({graph.timezone}), {say(GRAPH.printed)} {moment(graph.now)}
        </p>
      </header>
      <Sheet scene={scene} view={view} size={PAPER} />
      <Legend />
      <RestrictionList scene={scene} />
    </article>,
    document.body,
  );
}
