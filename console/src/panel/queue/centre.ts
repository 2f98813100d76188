import { DESCRIBER } from '../../describer/words';
import { officeOf } from '../../messages/office';
import { CENTRE_PREFIX } from '../../protocol';
import type { Post, QueueItem, Source } from './item';

const DESCRIBER_DOWN: QueueItem = {
  key: 'describer',
  tone: 'calling',
  about: DESCRIBER.failed,
  wording: DESCRIBER.notify,
  show: ({ link }) => officeOf(link).showForm('message.succession', {}),
};

/** What concerns the whole area. */
export function centreSources({ link, commands }: Post): Source[] {
  const centre = link.controls.of(CENTRE_PREFIX);
  const notifies = commands.some(({ type }) => type === 'message.succession');
  return [
    {
      watch: [centre],
      items: () => (notifies && centre.get().read('describer') === 'failed' ? [DESCRIBER_DOWN] : []),
    },
  ];
}
