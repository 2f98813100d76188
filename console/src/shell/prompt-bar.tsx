import type { ReactNode } from 'react';
import { useSay } from '../language/language';
import { elementText } from '../language/terms';
import { WORDS } from '../language/words';
import { MessageBar } from '../messages/message-bar';
import { AwaitedRoutes } from '../panel/awaited-routes';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { ZoomSwitch, type Zoom } from './zoom-switch';

/** Says what the next click will do, and holds the zoom. */
export function PromptBar(zoom: Zoom): ReactNode {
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
      <MessageBar />
      <ZoomSwitch {...zoom} />
    </div>
  );
}
