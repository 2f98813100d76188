import type { AreaList } from '../protocol';
import { Observable, useValue } from '../state/observable';
import { isUnauthorised, request } from './http';
import { credentials, rejectToken } from './token';

export type AreaEntry = AreaList['areas'][number];

const listed = new Observable<readonly AreaEntry[]>([]);
let [asked, answered] = [0, 0];

/** The areas open to whoever is signed in. The list follows the server's within a pulse. */
export function useAreas(): readonly AreaEntry[] {
  return useValue(listed);
}

export async function readAreas(token: string): Promise<readonly AreaEntry[]> {
  const turn = ++asked;
  const { areas } = await request<AreaList>('areas', { token });
  // An answer that was overtaken must not bring back an area, or take away a new one.
  if (turn > answered && credentials.get().token === token) {
    answered = turn;
    if (JSON.stringify(areas) !== JSON.stringify(listed.get())) listed.set(areas);
  }
  return areas;
}

/** Resolves to false if the server could not be asked, and the list is then as it was. */
export async function refreshAreas(): Promise<boolean> {
  const { token } = credentials.get();
  if (!token) return false;
  try {
    await readAreas(token);
    return true;
  } catch (error) {
    if (isUnauthorised(error)) rejectToken(token);
    return false;
  }
}
