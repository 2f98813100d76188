import type { ReactNode } from 'react';
import { StationDiagram } from '../diagram/station-diagram';
import { useSay } from '../language/language';
import { stateText } from '../language/states';
import { placeOfStation } from '../line/places';
import type { Scene } from '../offers/scene';
import { useRoutePrompt } from '../panel/use-route-prompt';
import { useWorkstation } from '../state/workstation';
import { DividedDesk } from './divided-desk';
import { PostPicker } from './post-picker';
import type { PostChoice } from './use-post';
import { STATION } from './words';

/** The quadro luminoso, under the name of the PdS and what the next click on it will do. */
export function TrackPanel({ scene, choice }: { scene: Scene; choice: PostChoice }): ReactNode {
  const { line, station, controls, commands } = scene;
  const { selector } = useWorkstation();
  const say = useSay();
  const route = useRoutePrompt();
  const prompt = route?.words ?? say(commands.length > 0 ? STATION.hintStart : STATION.readOnly);
  const choose = (code: string): void => {
    selector.clear();
    choice.choose(code);
  };
  const follow = (place: number): void => {
    const post = choice.posts.find(({ code }) => placeOfStation(line.layout, code) === place);
    if (post) choice.choose(post.code);
  };
  return (
    <section className="track-panel" aria-label={say(STATION.panel)}>
      <header className={route ? 'choosing' : undefined}>
        <PostPicker {...choice} choose={choose} />
        <b className="picture">{say(stateText('regime', controls.read('regime')))}</b>
        <p role="status" className={route?.isRefusal ? 'refusing' : undefined}>
          {prompt}
        </p>
      </header>
      <div className="track-panel-plan">
        <StationDiagram key={station.code} station={station.code} onPickElsewhere={follow} />
      </div>
      <DividedDesk scene={scene} />
    </section>
  );
}
