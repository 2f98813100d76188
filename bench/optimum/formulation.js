// A scene of trains of one direction, none yet on the line, as a mixed-integer programme in seconds.
// Every rehearsal of it that is no worse than the known one is a solution. See docs/dispatching.md.
const { STABLING_MS } = require('../../dist/timetable/running');
const { envelope } = require('./envelope');
const { Programme, not, times } = require('./highs');
const { stepsOf } = require('./steps');
const { rehearsed } = require('./rehearsed');

const ALWAYS = [[1]];
/** Keeps a rounding error from closing a train's window of time. */
const MARGIN_MS = 1000;

const lasting = (ms) => [[ms / 1000]];

class Formulation {
  programme = new Programme();

  constructor(scene, knownLateMs) {
    this.scene = scene;
    const { trains, horizon } = stepsOf(scene, knownLateMs + MARGIN_MS);
    this.trains = trains;
    for (const steps of trains) {
      for (const step of steps) this.#declare(step);
      this.#run(steps, horizon);
    }
    trains.forEach((steps, index) => {
      for (const later of trains.slice(index + 1)) this.#separate(steps, later);
      this.#start(steps[0]);
    });
  }

  /** The solution's tracks and orders, carried out by the dispatcher's own model. */
  rehearse(valueOf) {
    const steps = this.trains.flat();
    const players = this.trains.map(([{ player }, ...rest]) => {
      const tracks = rest
        .filter(({ stage }) => stage.kind === 'arrive')
        .map(({ stage, ways }) => [stage.station, ways.find(({ taken }) => valueOf(taken) > 0.5).circuit]);
      return { ...player, tracks: new Map(tracks) };
    });
    const yieldings = steps
      .filter(({ stage }) => stage.kind === 'leave')
      .flatMap(({ player, index, stage: { station }, passes }) =>
        steps
          .filter((other) => other.index === index && valueOf(other.passes) < valueOf(passes))
          .map((other) => ({ train: player.journey.id, other: other.player.journey.id }))
          .map((pair) => ({ ...pair, station, otherStation: station, standsAside: false })),
      );
    return rehearsed({ ...this.scene, players }, yieldings);
  }

  #seconds(time) {
    return (time - this.scene.now) / 1000;
  }

  #time(name, earliest, latest) {
    return this.programme.variable(name, this.#seconds(earliest), this.#seconds(latest));
  }

  /** When it passes the signal, and by which way. */
  #declare(step) {
    const { player, index, ways, earliest, latest } = step;
    step.name = `${this.scene.players.indexOf(player)}_${index}`;
    step.passes = this.#time(`passes_${step.name}`, earliest, latest);
    const [first, ...others] = ways;
    others.forEach((way, count) => {
      way.taken = way.after?.taken ?? this.programme.binary(`takes_${step.name}_${count}`);
    });
    first.taken = not(others.flatMap(({ taken }) => taken));
    this.programme.atLeast(first.taken, []);
    step.cost = ways.flatMap(({ costMs, taken }) => times(costMs / 1000, taken));
  }

  /** Its running, its lateness, and how long it keeps each circuit. */
  #run(steps, horizon) {
    const { programme } = this;
    steps.forEach((step, position) => {
      const { name, stage, ways, passes, cost, run, earliest, latest, mostMs } = step;
      const next = steps[position + 1];
      const mostCostMs = Math.max(...ways.map(({ costMs }) => costMs));
      const keepAbove = (result, valueAt) => {
        for (const { x, y, slope } of envelope(valueAt, earliest, latest + mostCostMs))
          programme.atLeast(result, [[y / 1000], ...times(slope, [...passes, ...cost, [-this.#seconds(x)]])]);
      };
      const ends = next?.passes ?? this.#time(`ends_${name}`, earliest, horizon + mostMs);
      keepAbove(ends, (start) => run(start).wanted - this.scene.now);
      if (step.lateMs !== undefined) {
        const late = programme.variable(`late_${name}`, 0, run(latest + mostCostMs).lateMs / 1000);
        keepAbove(late, (start) => run(start).lateMs);
        programme.objective.push(...late);
      }
      step.sight = lasting(position > 0 ? stage.sightMs : 0);
      step.clearsThroat = [...passes, ...lasting(stage.clearsThroatMs), ...times(1 / 2, cost)];
      step.clears = next
        ? [...ends, ...lasting(next.stage.clearsMs), ...times(1 / 4, next.cost)]
        : [...ends, ...lasting(step.player.journey.terminus === undefined ? 0 : STABLING_MS)];
    });
  }

  /** Two trains, of which `steps` comes first. Their order can change only where they have tracks to choose from. */
  #separate(steps, others) {
    let leads;
    let wereApart;
    for (const step of steps) {
      const other = others.find(({ index }) => index === step.index);
      if (!other) continue;
      if (step.stage.kind === 'enter') leads = ALWAYS;
      else if (!leads || wereApart) {
        const led = leads;
        leads = this.programme.binary(`leads_${step.name}_${other.name}`);
        for (const onOneTrack of wereApart ?? []) {
          this.programme.atLeast(leads, led, onOneTrack);
          this.programme.atLeast(led, leads, onOneTrack);
        }
      }
      this.#follow(step, other, leads);
      this.#follow(other, step, not(leads));
      wereApart = circuitsOf(step, other).size > 1 ? sharing(step, other, isSameCircuit) : undefined;
    }
  }

  #follow(ahead, behind, isInThisOrder) {
    const keepBehind = (clears, isShared) => {
      for (const taken of sharing(ahead, behind, isShared))
        this.programme.atLeast(behind.passes, [...clears, ...behind.sight], [isInThisOrder, ...taken]);
    };
    keepBehind(ahead.clears, isSameCircuit);
    keepBehind(ahead.clearsThroat, isSameThroat);
  }

  /** A train that starts here is put on its usual track, unless it finds another train there. */
  #start({ name, player, index, ways: [usual, ...rest], passes }) {
    if (rest.length === 0) return;
    const { programme } = this;
    const excuses = this.trains.flat().flatMap((other) => {
      const isRival = other.index === index && other.player !== player;
      const way = isRival && other.ways.find(({ circuit }) => circuit === usual.circuit);
      if (!way) return [];
      const finds = programme.binary(`finds_${name}_${other.name}`);
      programme.atLeast(way.taken, finds);
      programme.atLeast(passes, other.passes, [finds]);
      programme.atLeast(other.clears, [[this.#seconds(player.entersAt)]], [finds]);
      return finds;
    });
    programme.atLeast(excuses, not(usual.taken));
  }
}

function circuitsOf(...steps) {
  return new Set(steps.flatMap(({ ways }) => ways.map(({ circuit }) => circuit)));
}

function isSameCircuit(way, other) {
  return way.circuit === other.circuit;
}

function isSameThroat({ route }, { route: other }) {
  return route?.sections.some(({ circuit }) => other?.sections.some((each) => each.circuit === circuit));
}

/** Each set of conditions under which two steps share something. One that is empty always holds. */
function sharing(step, other, isShared) {
  const pairs = step.ways.flatMap((way) => other.ways.map((its) => [way, its]));
  const shared = pairs.filter((pair) => isShared(...pair));
  return shared.length === pairs.length ? [[]] : shared.map((pair) => pair.map(({ taken }) => taken));
}

module.exports = { Formulation };
