import { useState } from 'react';
import type { StationLayout } from '../protocol';
import { useWorkstation } from '../state/workstation';

const PARAMETER = 'post';

export interface PostChoice {
  /** Those within the jurisdiction. */
  posts: StationLayout[];
  post: StationLayout | undefined;
  choose: (code: string) => void;
}

/** The PdS that the address names, or else the one last chosen on this device. */
export function usePost(): PostChoice {
  const { line, actor, link } = useWorkstation();
  const storageKey = `telecomando.post.${link.area}`;
  const [chosen, setChosen] = useState(
    () => new URLSearchParams(location.search).get(PARAMETER) ?? localStorage.getItem(storageKey),
  );
  const posts = line.layout.stations.filter(({ code }) => actor.stations?.includes(code) ?? true);
  const choose = (code: string): void => {
    const address = new URL(location.href);
    address.searchParams.set(PARAMETER, code);
    history.replaceState(history.state, '', address);
    localStorage.setItem(storageKey, code);
    setChosen(code);
  };
  const post = posts.find(({ code }) => code === chosen) ?? posts.find(({ control }) => control === 'remote');
  return { posts, post: post ?? posts[0], choose };
}
