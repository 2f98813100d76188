import type { Form } from '../messages/form';
import type { Feature } from '../rules/feature';

export const RUNNING_FORMS: readonly Form[] = [];
export const RUNNING_FEATURES: readonly Feature[] = [];
