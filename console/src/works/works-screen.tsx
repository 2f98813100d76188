import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useSay } from '../language/language';
import type { Custody } from '../protocol';
import { useIsLive, useScene, useWorkstation } from '../state/workstation';
import { PostPicker } from '../station/post-picker';
import { usePost, type PostChoice } from '../station/use-post';
import { STATION } from '../station/words';
import { Faults, useFaults } from './faults';
import { HeldStrip } from './held-strip';
import { OutcomeToast } from './outcome-toast';
import { DeviceSheet, KeySheet, PointSheet } from './sheets';
import { TABS, WORKS } from './words';
import './works.css';

type Tab = keyof typeof TABS;

const TAB_OF: Record<Custody['kind'], Tab> = {
  key: 'keys',
  'point-key': 'points',
  carrello: 'devices',
  line: 'devices',
};

/** Upright or on its side. */
export function isOnAPhone(): boolean {
  return matchMedia('(max-width: 900px), (max-height: 500px)').matches;
}

/** Keys and stabilisation devices for a maintainer or an escort, on a phone. */
export function WorksScreen(): ReactNode {
  const choice = usePost();
  const say = useSay();
  if (!choice.post) return <p className="works-empty">{say(STATION.noPost)}</p>;
  return <Works choice={choice} code={choice.post.code} />;
}

function Works({ choice, code }: { choice: PostChoice; code: string }): ReactNode {
  const { actor } = useWorkstation();
  const [say, live, scene] = [useSay(), useIsLive(), useScene(code)];
  const [view, setView] = useState<{ tab: Tab; card?: string }>({
    tab: actor.role === 'escort' ? 'devices' : 'keys',
  });
  const faults = useFaults(choice.posts);
  const sheet = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const cards = sheet.current?.querySelectorAll<HTMLElement>('[data-card]') ?? [];
    [...cards].find(({ dataset }) => dataset.card === view.card)?.scrollIntoView({ block: 'start' });
  }, [view]);

  // With its equipment silent, the centre cannot vouch for what a PdS's signals show either.
  const isKnown = live && scene.controls.read('link') === 'up';
  const show = (station: string, { kind, name }: Custody): void => {
    choice.choose(station);
    setView({ tab: TAB_OF[kind], card: `${kind} ${name}` });
  };
  return (
    <div className="works">
      <header>
        <PostPicker {...choice} />
        <b className="works-regime">{isKnown ? scene.controls.read('regime') : '?'}</b>
      </header>
      {!isKnown && (
        // The frame has its own alert for a lost link.
        <p className="works-blind" role={live ? 'alert' : undefined}>
          <strong>{say(live ? WORKS.fieldDown : WORKS.lost)}</strong> {say(WORKS.lostAdvice)}
        </p>
      )}
      <HeldStrip show={show} />
      <div
        key={`${code} ${view.tab}`}
        className="works-sheet"
        role="region"
        aria-label={say(TABS[view.tab])}
        tabIndex={0}
        ref={sheet}
      >
        {view.tab === 'keys' && <KeySheet scene={scene} isKnown={isKnown} />}
        {view.tab === 'devices' && <DeviceSheet scene={scene} isKnown={isKnown} />}
        {view.tab === 'points' && <PointSheet scene={scene} isKnown={isKnown} />}
        {view.tab === 'faults' && <Faults faults={faults} />}
      </div>
      <OutcomeToast />
      <nav aria-label={say(WORKS.sections)}>
        {(Object.keys(TABS) as Tab[]).map((tab) => (
          <button key={tab} type="button" aria-pressed={tab === view.tab} onClick={() => setView({ tab })}>
            {say(TABS[tab])} {tab === 'faults' && faults.length > 0 && <mark>{faults.length}</mark>}
          </button>
        ))}
      </nav>
    </div>
  );
}
