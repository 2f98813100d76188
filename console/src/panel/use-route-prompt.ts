import { useSay } from '../language/language';
import { elementText } from '../language/terms';
import { WORDS } from '../language/words';
import { routeCommand } from '../offers/route-offers';
import { useCheck, whyNot } from '../offers/use-checks';
import { useValue } from '../state/observable';
import { useWorkstation } from '../state/workstation';
import { spellOut } from './reasons';
import { DESK } from './words';

/** What the next click will do, while a route has its start. */
export function useRoutePrompt(): { words: string; isRefusal: boolean } | undefined {
  const { selector, line } = useWorkstation();
  const say = useSay();
  const selection = useValue(selector.selection);
  const preview = useValue(selector.preview);
  const start = selection?.routes.length ? selection.subject : undefined;
  const reasons = whyNot(useCheck(start && preview ? routeCommand(start.station, preview.name) : undefined));
  if (!start) return undefined;
  if (reasons.length > 0)
    return { words: `${say(DESK.wouldBeRefused)} ${spellOut(reasons, say)}`, isRefusal: true };
  const from = `${line.placeName(start.station)}, ${say(elementText(start))}`;
  return { words: say(preview ? WORDS.hintPreview(preview.name) : WORDS.hintEnd(from)), isRefusal: false };
}
