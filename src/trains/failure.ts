import { atCentre, slot, type AreaState, type Watched } from '../rules/state';

const DESCRIBER = atCentre('describer');
const isDown = slot<Watched, boolean>('describer-down', false);

/** While it is, no number is to be trusted (All. 3, 2.6). */
export function isDescriberDown(state: AreaState): boolean {
  return isDown.get(state, DESCRIBER);
}
