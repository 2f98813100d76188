import { Serial } from '../platform/serial';
import { busy } from './rejections';

const MAX_WAITING = 64;

/** Runs tasks one at a time, so that audio never takes more than one of the database's connections. */
export class Turns {
  private readonly serial = new Serial();
  private waiting = 0;

  async take<Value>(task: () => Promise<Value>): Promise<Value> {
    if (this.waiting >= MAX_WAITING) throw busy();
    this.waiting++;
    return this.serial.run(task).finally(() => this.waiting--);
  }
}
