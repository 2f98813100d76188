import type { Disturbance, FaultList, FieldDisturbance } from '../protocol/disturbances';
import { reason, type Reason } from '../protocol/outcome';
import { faultsInForce, isInForce, missingFor, setFault, type Field } from './field-faults';
import type { Traffic } from './traffic';
import { disturbTrain, findTrain, objectionFrom, simulatedTrains } from './train-disturbances';

function isOfField(disturbance: Disturbance): disturbance is FieldDisturbance {
  return disturbance.type === 'field.fault' || disturbance.type === 'field.repair';
}

/** Faults, repairs and delays in one simulation, whether it runs in virtual time or beside the server. */
export class Disturbances {
  /** Rises with each, since not all of them show in an indication. */
  count = 0;
  private waiting: { readonly count: number; readonly resolve: () => void }[] = [];

  constructor(
    private readonly field: Field,
    private readonly traffic: Traffic,
    private readonly clock: () => number,
  ) {}

  list(): FaultList {
    return { field: faultsInForce(this.field), trains: simulatedTrains(this.traffic, this.clock()) };
  }

  /** Why it cannot happen, if it cannot. */
  objectionTo(disturbance: Disturbance): Reason | undefined {
    if (isOfField(disturbance)) {
      const missing = missingFor(this.field, disturbance);
      return missing && reason('no-such-element', null, { en: `${missing.en}.`, it: `${missing.it}.` });
    }
    const { train: number } = disturbance;
    const train = findTrain(this.traffic, number, this.clock());
    if (!train) {
      return reason('not-running', null, {
        en: `No simulated train ${number} is on the line, or soon to come.`,
        it: `Nessun treno simulato ${number} è in linea o in arrivo.`,
      });
    }
    const objection = objectionFrom(this.traffic, train, disturbance);
    return objection && reason('no-effect', null, objection);
  }

  /** A fault that is in force, or the repair of one that is not. */
  changesNothing(disturbance: Disturbance): boolean {
    return (
      isOfField(disturbance) && isInForce(this.field, disturbance) === (disturbance.type === 'field.fault')
    );
  }

  /** Resolves once all so far are stored with the world, and the centre has heard what they did to the field. */
  whenReported(): Promise<void> {
    return new Promise((resolve) => this.waiting.push({ count: this.count, resolve }));
  }

  noteReported(count: number): void {
    for (const each of this.waiting) if (each.count <= count) each.resolve();
    this.waiting = this.waiting.filter((each) => each.count > count);
  }

  /** Returns why nothing was done, if nothing was. */
  apply(disturbance: Disturbance): Reason | undefined {
    const objection = this.objectionTo(disturbance);
    if (objection) return objection;
    this.count++;
    if (isOfField(disturbance)) {
      setFault(this.field, disturbance, disturbance.type === 'field.fault');
      return undefined;
    }
    const train = findTrain(this.traffic, disturbance.train, this.clock());
    if (train) disturbTrain(this.traffic, train, disturbance, this.clock());
    return undefined;
  }
}
