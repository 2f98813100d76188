import { CENTRAL_POSTS, MESSAGE_CHANGES } from '../protocol/messages';
import { forStation, type Feature } from '../rules/feature';
import type { AreaState } from '../rules/state';
import { CHASING_COMMANDS } from './chasing';
import { CONFIRMING_COMMANDS } from './confirming';
import { draftCommands } from './drafts';
import type { Form } from './form';
import { PLAIN_FORMS } from './plain-forms';
import { changeCount } from './store';
import { noticeOverdue, trayOf } from './trays';

/** Registered messages, with the forms that other features bring. */
export function messagesFeature(otherForms: readonly Form[]): Feature {
  const forms = [...PLAIN_FORMS, ...otherForms];
  return {
    commands: [
      ...forms.map(({ command }) => command),
      ...draftCommands(forms),
      ...CONFIRMING_COMMANDS,
      ...CHASING_COMMANDS,
    ],
    settleCentre: noticeOverdue,
    controls: (station) => [forStation(station, 'messages', (state) => trayOf(state, station.code))],
    centreControls: {
      [MESSAGE_CHANGES]: (state) => String(changeCount(state)),
      ...Object.fromEntries(
        CENTRAL_POSTS.map((post) => [`messages/${post}`, (state: AreaState) => trayOf(state, post)]),
      ),
    },
  };
}
