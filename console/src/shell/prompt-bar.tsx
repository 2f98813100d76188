import type { ReactNode } from 'react';
import { CommandLine } from '../command-line/command-line';
import { useSay } from '../language/language';
import { elementText } from '../language/terms';
import { WORDS } from '../language/words';
import { MessageBar } from '../messages/message-bar';
import { routeCommand } from '../offers/route-offers';
import { useCheck, whyNot } from '../offers/use-checks';
import { spellOut } from '../panel/reasons';
import { DESK } from '../panel/words';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { ZoomSwitch, type Zoom } from './zoom-switch';

/** Holds the command line and the zoom, and says what the next click will do. */
export function PromptBar(zoom: Zoom): ReactNode {
  const { selector, line, commands } = useWorkstation();
  const say = useSay();
  const selection = useValue(selector.selection);
  const preview = useValue(selector.preview);
  const start = selection?.routes.length ? selection.subject : undefined;
  const reasons = whyNot(useCheck(start && preview ? routeCommand(start.station, preview.name) : undefined));
  let prompt = commands.length > 0 ? WORDS.hintCommands : WORDS.hintWatch;
  if (commands.some(({ type }) => type === 'route.set')) prompt = WORDS.hintStart;
  if (start) prompt = WORDS.hintEnd(`${line.placeName(start.station)}, ${say(elementText(start))}`);
  if (preview) prompt = reasons.length > 0 ? DESK.wouldBeRefused : WORDS.hintPreview(preview.name);
  return (
    <div className={start ? 'prompt-bar choosing' : 'prompt-bar'}>
      <CommandLine />
      <p role="status" className={reasons.length > 0 ? 'prompt refusing' : 'prompt'}>
        {say(prompt)} {spellOut(reasons, say)}
      </p>
      <MessageBar />
      <ZoomSwitch {...zoom} />
    </div>
  );
}
