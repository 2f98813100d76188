import type { ReactNode } from 'react';
import { CommandLine } from '../command-line/command-line';
import { useSay } from '../language/language';
import { WORDS } from '../language/words';
import { MessageBar } from '../messages/message-bar';
import { useRoutePrompt } from '../panel/use-route-prompt';
import { SHIFTS } from '../shift/words';
import { useWorkstation } from '../state/workstation';
import { ZoomSwitch, type Zoom } from './zoom-switch';

/** Holds the command line and the zoom, and says what the next click will do. */
export function PromptBar(zoom: Zoom): ReactNode {
  const { commands, isWatching } = useWorkstation();
  const say = useSay();
  const route = useRoutePrompt();
  let prompt = commands.length > 0 ? WORDS.hintCommands : WORDS.hintWatch;
  if (isWatching) prompt = SHIFTS.watchingHelp;
  if (commands.some(({ type }) => type === 'route.set')) prompt = WORDS.hintStart;
  return (
    <div className={route ? 'prompt-bar choosing' : 'prompt-bar'}>
      <CommandLine />
      <p role="status" className={route?.isRefusal ? 'prompt refusing' : 'prompt'}>
        {route?.words ?? say(prompt)}
      </p>
      <MessageBar />
      <ZoomSwitch {...zoom} />
    </div>
  );
}
