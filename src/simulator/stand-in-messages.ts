import type { Proposal } from '../dispatch/proposal';
import type { Station } from '../line/model';
import { AWAITED, standingAs } from '../messages/addressees';
import { isStaffed } from '../messages/posts';
import { keptMessages } from '../messages/store';
import type { Actor } from '../protocol/actor';
import { MESSAGE_KINDS } from '../protocol/messages';
import type { AreaState } from '../rules/state';

/** Long enough for a person to come and answer instead. */
const CONFIRM_AFTER_MS = 60_000;
const MAX_AT_ONCE = 20;
const READ_BACK_CHARACTERS = 1000;

/** The stand-in DM confirms the messages of the PdS that it holds, and reads an assignment back. */
export function confirmations(
  state: AreaState,
  actorAt: (station: Station) => Actor | undefined,
  now: number,
): Proposal[] {
  const proposals: Proposal[] = [];
  for (const message of keptMessages(state)) {
    if (proposals.length >= MAX_AT_ONCE) break;
    const { id, kind, text, time } = message;
    if (now - time < CONFIRM_AFTER_MS) continue;
    for (const { post, rejections } of standingAs(message, AWAITED)) {
      const station = state.line.stations.get(post);
      const actor = station && isStaffed(state, post) && actorAt(station);
      if (!actor || now - (rejections.at(-1)?.time ?? time) < CONFIRM_AFTER_MS) continue;
      const readBack = `Ricevuto: ${Array.from(text.it).slice(0, READ_BACK_CHARACTERS).join('')}`;
      const written = MESSAGE_KINDS[kind].isAssignment && { text: readBack };
      proposals.push({ actor, command: { type: 'message.confirm', message: id, station: post, ...written } });
    }
  }
  return proposals;
}
