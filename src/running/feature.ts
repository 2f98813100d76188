import type { Form } from '../messages/form';
import type { Feature } from '../rules/feature';
import { ADDED_TRAIN_FORMS } from './added-trains';
import { changes, runningChanges } from './changes';
import { holdsFeature } from './holds';
import { interruptionsFeature } from './interruptions';
import { loadsFeature } from './loads';
import { runningDaysForm } from './running-days';
import { sameStockFeature } from './same-stock';
import { enteredSlowdownsFeature } from './slowdowns';
import { orderedUses, stockUseForm, stockUses } from './stock-use';
import { STOP_FORMS } from './stops';
import { successionForm, successionNoticeFeature } from './succession-notice';
import { trainDataFeature } from './train-data';
import { WITHDRAWN_TRAIN_FORMS } from './withdrawn-trains';

/** The messages that act on the running of trains (All. 2, 2.2; All. 3, 2.6). */
export const RUNNING_FORMS: readonly Form[] = [
  ...ADDED_TRAIN_FORMS,
  ...WITHDRAWN_TRAIN_FORMS,
  runningDaysForm,
  stockUseForm,
  ...STOP_FORMS,
  successionForm,
];

const changesFeature: Feature = {
  settleCentre: (state) => {
    changes.expire(state, ({ expires }) => expires);
    orderedUses.expire(state, ({ expires }) => expires);
  },
  centreControls: {
    'running-changes': (state) => JSON.stringify(runningChanges(state)),
    'stock-uses': (state) => JSON.stringify(stockUses(state)),
  },
};

export const RUNNING_FEATURES: readonly Feature[] = [
  changesFeature,
  holdsFeature,
  interruptionsFeature,
  trainDataFeature,
  loadsFeature,
  enteredSlowdownsFeature,
  sameStockFeature,
  successionNoticeFeature,
];
