import { Option } from 'commander';
import { DISPATCH_MODES } from '../dispatch/dispatcher';

export function dispatchOption(): Option {
  return new Option('--dispatch <mode>', 'auto plans the order of trains; fcfs serves the first to come')
    .choices(DISPATCH_MODES)
    .default('auto');
}
