// Messages and running data on the bench, as the console would see them.
import { indexLine } from '../../console/src/line/line-index';
import { chasing, confirming, draftActions, formsAmong, judging } from '../../console/src/messages/actions';
import type { Action } from '../../console/src/messages/actions';
import { addingOffers } from '../../console/src/running/offers';
import { ROWS, type RunningScene } from '../../console/src/running/rows';
import type { ListName } from '../../console/src/running/words';
import { ControlStore } from '../../console/src/state/control-store';
import { catalogue } from '../../src/area/commands';
import { layoutOf } from '../../src/line/layout';
import { readLine } from '../../src/line/line-file';
import { keptMessages } from '../../src/messages/store';
import type { Actor } from '../../src/protocol/actor';
import { Bench } from '../../src/simulator/bench';
import { exampleLineFile } from '../support/product';
import { play } from './bench';

const { commands } = catalogue();
/** 08:00 on the line. */
const MORNING = Date.parse('2027-03-01T07:00:00Z');

export const referenceBench = (steps: readonly string[]): Bench =>
  play(new Bench(readLine(exampleLineFile('reference')), MORNING), steps);

/** With something for each post to send, confirm, judge and chase, and something in every list. */
export function busyOffice(): Bench {
  return referenceBench([
    'dco: message.prescription ALB,ROC,DCI "On sight"',
    'dm: message.confirm 1 Given station=ALB',
    'roc: message.prescription ALB,DCO "On sight"',
    'dm: message.confirm 2 Given station=ALB',
    'dm: message.prescription MON,ROC "On sight" station=ALB',
    'dm: message.confirm 3 Given station=MON',
    'dci: message.send ALB Works',
    'dco: message.send ALB Later draft=yes',
    'roc: message.send ALB Later draft=yes',
    'dci: message.send ALB Later draft=yes',
    'dm: message.send DCO Later draft=yes station=ALB',
    'dco: message.extra-train 9001 ALB@09:00,CAS@09:15-09:17,MON@10:00',
    'dco: message.stock-use 9001 freight',
    'dci: slowdown.enter 10 11.5 30 1',
    'dco: interruption.plan BOR B1 22:00 23:30 Tamping',
    'dco: line.close BOR B1',
    'dci: load.authorise T1 Transformer 2027-04-01 60',
    'dco: load.assign 9001 T1',
    'dco: dangerous-goods.declare 9001 "UN:1965 LPG"',
    'dco: composition.enter 9001 8 210 420',
    'dco: speed-limit.enter 9001 50',
  ]);
}

export const messagesOn = (bench: Bench) => [...keptMessages(bench.area.state)];

export function runningScene(bench: Bench, role: Actor['role']): RunningScene {
  const controls = new ControlStore();
  controls.replace(Object.fromEntries(bench.area.controls));
  return {
    line: indexLine(layoutOf(bench.line)),
    controls,
    commands: commands.filter(({ roles }) => roles.some((each) => each === role)),
    say: ({ en }) => en,
    when: (timeMs) => new Date(timeMs).toISOString().slice(11, 16),
  };
}

/** Every form and button of the view beside the diagram. */
export function everyOfficeAction(bench: Bench, actor: Actor): Action[] {
  const scene = runningScene(bench, actor.role);
  const operator = { actor, commands: scene.commands };
  const offers = (Object.keys(ROWS) as ListName[]).flatMap((list) => [
    ...addingOffers(list, scene.commands),
    ...ROWS[list](scene).flatMap(({ offers = [] }) => offers),
  ]);
  return [
    ...formsAmong(scene.commands).map((entry) => ({ entry, given: {} })),
    ...messagesOn(bench).flatMap((message) => [
      ...draftActions(message, operator),
      ...message.to.flatMap((to) =>
        [confirming, judging, chasing].flatMap((of) => of(message, to, operator)),
      ),
    ]),
    ...offers.map(({ entry, params }) => ({ entry, given: params })),
  ];
}
