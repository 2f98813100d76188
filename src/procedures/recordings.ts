import { VOICE_RECORDINGS } from '../protocol/voice';
import type { Feature } from '../rules/feature';
import { atCentre, slot, type AreaState, type Watched } from '../rules/state';

// The rules only count voice recordings. Which there are, and of what, is read from the record.

const attached = slot<Watched, number>('voice-recordings', 0);
const ALL = atCentre('all');

export function countRecording(state: AreaState): void {
  attached.set(state, ALL, attached.get(state, ALL) + 1);
}

export const recordingsFeature: Feature = {
  centreControls: { [VOICE_RECORDINGS]: (state) => String(attached.get(state, ALL)) },
};
