/** A folder of src imports only those listed before it. */
const PURE = [
  'protocol',
  'line',
  'protection',
  'timetable',
  'rules',
  'stations',
  'routes',
  'block',
  'trains',
  'regimes',
  'zones',
  'hand-operation',
  'degraded-signals',
  'carrelli',
  'shunting',
  'branches',
  'lineside',
  'alarms',
  'onboard',
  'procedures',
  'messages',
  'running',
  'succession',
  'dispatch',
  'shifts',
  'area',
];
const LAYERS = [
  ...PURE,
  'simulator',
  'scenarios',
  'explorer',
  'drafting',
  'platform',
  'recorder',
  'access',
  'centre',
  'commands',
  'controls',
  'field',
  'cab',
  'instructor',
  'imports',
  'punctuality',
  'train-lists',
  'train-graph',
  'message-office',
  'shift-office',
  'voice',
  'replay',
  'proof',
  'exports',
  'hosting',
  'admin',
  'training',
  'exercises',
  'server',
  'cli',
];
/** These read files, and so are not held to purity. */
const READERS = ['line', 'timetable'];

const RULES = PURE.slice(PURE.indexOf('stations')).filter((layer) => !READERS.includes(layer));

const folders = (names) => `^src/(${names.join('|')})/`;

/** @type {import('dependency-cruiser').IConfiguration} */
module.exports = {
  forbidden: [
    ...LAYERS.map((layer, index) => ({
      name: `layer-${layer}`,
      severity: 'error',
      from: { path: folders([layer]) },
      to: { path: '^(src|console)/', pathNot: folders(LAYERS.slice(0, index + 1)) },
    })),
    {
      name: 'every-folder-is-a-layer',
      severity: 'error',
      from: { path: '^src/', pathNot: folders(LAYERS) },
      to: {},
    },
    {
      name: 'rules-are-pure',
      severity: 'error',
      from: { path: folders(PURE.filter((layer) => !READERS.includes(layer))) },
      to: { pathNot: '^src/|^node_modules/zod/' },
    },
    {
      name: 'the-field-knows-only-its-outputs',
      severity: 'error',
      from: { path: '^src/simulator/', pathNot: '^src/simulator/(bench|run|day|stand-in[a-z-]*)\\.ts$' },
      to: { path: `${folders(RULES)}|^src/rules/state` },
    },
    {
      name: 'invariants-stand-apart-from-the-rules',
      severity: 'error',
      from: { path: '^src/explorer/invariants/' },
      to: { pathNot: `${folders(['protocol', 'line'])}|^src/explorer/invariants/` },
    },
    {
      name: 'the-console-shares-only-the-protocol',
      severity: 'error',
      from: { path: '^console/' },
      to: { path: '^src/', pathNot: folders(['protocol']) },
    },
    { name: 'no-cycles', severity: 'error', from: {}, to: { circular: true } },
    { name: 'no-unresolved', severity: 'error', from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['require', 'import', 'node', 'default'],
    },
  },
};
