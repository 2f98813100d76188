// A train that connects from outside. It runs, loses a beacon, stops, and asks the centre to restart.
//
//   export TRAIN_TOKEN=$(telecomando token create --role train --train 10231)
//   export DRIVER_TOKEN=$(telecomando token create --role driver --train 10231)
//   node examples/train-client.mjs http://127.0.0.1:3000 DEMO 10231 14.2
import { randomUUID } from 'node:crypto';
import { io } from 'socket.io-client';

const REPORT_MS = 1000;
const ANSWER_MS = 5000;
const BRAKING_KMH_PER_REPORT = 5;
const DATA = { brakedMass: 135, length: 150, brake: 'P', maxSpeed: 160, rank: 'C', crew: 1, mass: 300 };

const [url, area, train, startKm] = process.argv.slice(2);
const { TRAIN_TOKEN, DRIVER_TOKEN } = process.env;
if (!Number.isFinite(Number(startKm)) || !TRAIN_TOKEN || !DRIVER_TOKEN) {
  console.error('Usage: TRAIN_TOKEN=... DRIVER_TOKEN=... node train-client.mjs URL AREA TRAIN KM');
  process.exit(2);
}

const ssb = connect(TRAIN_TOKEN);
const driver = connect(DRIVER_TOKEN);
const state = { mode: 'SCMT', speed: 15, km: Number(startKm), braking: 'emergency', error: '37' };
/** This train's controls, by kind. */
const controls = {};
let isFollowing = false;
let hasCalled = false;

function connect(token) {
  const socket = io(url, { auth: { token }, transports: ['websocket'], forceNew: true });
  return socket.on('connect_error', ({ message }) => {
    console.error(`Cannot connect to ${url}: ${message}`);
    if (message === 'unauthorised') process.exit(2);
  });
}

/** Socket.IO would keep what is emitted offline and send it late, so nothing is emitted offline. */
async function ask(socket, event, message) {
  if (!socket.connected) return undefined;
  const answer = await socket
    .timeout(ANSWER_MS)
    .emitWithAck(event, { area, ...message })
    .catch(() => undefined);
  for (const reason of answer?.reasons ?? []) console.error(`${message.type ?? event}: ${reason.message}`);
  if (answer?.status === 'invalid' || answer?.status === 'forbidden') process.exit(2);
  return answer;
}

async function command(socket, type, params = {}) {
  return (await ask(socket, 'command', { id: randomUUID(), type, train, ...params }))?.status;
}

function follow(changes) {
  const prefix = `train/${train}/`;
  for (const [key, value] of Object.entries(changes)) {
    if (!key.startsWith(prefix)) continue;
    const kind = key.slice(prefix.length);
    const isNews = value !== (controls[kind] ?? 'none') && value !== 'unknown' && value !== '[]';
    controls[kind] = value;
    if (!isNews) continue;
    console.log(`${kind}: ${value.startsWith('[') ? JSON.parse(value).at(-1).text.en : value}`);
  }
}

async function signOn() {
  const { controls: all } = (await ask(ssb, 'subscribe', {})) ?? {};
  if (all) follow(all);
  isFollowing = all !== undefined && (await command(ssb, 'ssb.data', DATA)) === 'accepted';
}

async function signOff() {
  await command(ssb, 'ssb.sign-off');
  process.exit(0);
}

async function step() {
  if (!isFollowing) await signOn();
  state.km += (state.speed / 3_600_000) * REPORT_MS;
  state.speed = Math.max(0, state.speed - BRAKING_KMH_PER_REPORT);
  if ((await command(ssb, 'ssb.report', { ...state, seq: Date.now() })) !== 'accepted') return;

  if (state.speed === 0 && !hasCalled) {
    const status = await command(driver, 'restart.request', { cause: '37' });
    hasCalled = status === 'accepted' || status === 'refused';
  }
  if (controls.restart === 'authorised' && (await command(driver, 'order.read-back')) === 'accepted')
    await signOff();
}

ssb.on('controls', ({ changes }) => follow(changes));
ssb.on('disconnect', () => (isFollowing = false));
process.once('SIGINT', signOff);
for (;;) {
  await new Promise((resolve) => setTimeout(resolve, REPORT_MS));
  await step();
}
