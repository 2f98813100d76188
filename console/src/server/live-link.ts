import { createContext, useContext } from 'react';
import { usePart } from '../state/observable';
import type { AreaLink } from './area-link';

/** The link to the open area. Unlike a workstation's, it is the live one in a replay too, and the top bar has it. */
export const LiveLinkContext = createContext<AreaLink | null>(null);

export function useLiveLink(): AreaLink {
  const link = useContext(LiveLinkContext);
  if (!link) throw new Error('This view must be inside a LiveLinkContext.');
  return link;
}

export function useIsConnected(): boolean {
  return usePart(useLiveLink().status, (status) => status === 'live');
}

/** `graph` is under the open area, and `/users` is under `/api/v1`. */
export function resolvePath(area: string, path: string): string {
  return path.startsWith('/') ? path.slice(1) : `areas/${encodeURIComponent(area)}/${path}`;
}
