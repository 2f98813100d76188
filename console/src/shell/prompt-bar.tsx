import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { elementText } from '../language/terms';
import { WORDS } from '../language/words';
import { AwaitedRoutes } from '../panel/awaited-routes';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';

const ZOOM_STEP = 1.25;
const MAX_ZOOM = ZOOM_STEP ** 4;

/** Says what the next click will do, and holds the zoom. */
export function PromptBar({ zoom, setZoom }: { zoom: number; setZoom: (zoom: number) => void }): ReactNode {
  const { selector, line, commandsAt } = useWorkstation();
  const say = useSay();
  const selection = useValue(selector.selection);
  const preview = useValue(selector.preview);
  const start = selection?.routes.length ? selection.subject : undefined;
  const commands = line.layout.stations.flatMap(({ code }) => commandsAt(code));
  let prompt = commands.length > 0 ? WORDS.hintCommands : WORDS.hintWatch;
  if (commands.some(({ type }) => type === 'route.set')) prompt = WORDS.hintStart;
  if (start) prompt = WORDS.hintEnd(`${line.placeName(start.station)}, ${say(elementText(start))}`);
  if (preview) prompt = WORDS.hintPreview(preview.name);
  return (
    <div className={start ? 'prompt-bar choosing' : 'prompt-bar'}>
      <p role="status">{say(prompt)}</p>
      {line.layout.stations
        .filter(({ regimes }) => regimes.includes('J-DL'))
        .map(({ code }) => (
          <AwaitedRoutes key={code} station={code} />
        ))}
      <div className="switch">
        <button
          type="button"
          aria-label={say(WORDS.zoomOut)}
          disabled={zoom <= 1}
          onClick={() => setZoom(zoom / ZOOM_STEP)}
        >
          −
        </button>
        <button type="button" disabled={zoom <= 1} onClick={() => setZoom(1)}>
          {say(WORDS.zoomFit)}
        </button>
        <button
          type="button"
          aria-label={say(WORDS.zoomIn)}
          disabled={zoom >= MAX_ZOOM}
          onClick={() => setZoom(zoom * ZOOM_STEP)}
        >
          +
        </button>
      </div>
    </div>
  );
}
